import { passkey } from '@better-auth/passkey'
import { prismaAdapter } from 'better-auth/adapters/prisma'
import { betterAuth } from 'better-auth/minimal'
import { tanstackStartCookies } from 'better-auth/tanstack-start'
import { PASSWORD_LENGTH } from '#app/content/password.ts'
import type { Client } from '#app/database/client.server.ts'
import { logError } from '#app/log.ts'
import { roles } from './permissions.ts'
import { keptSecret } from './secret.ts'

const DAY_S = 86_400

export type Auth = Awaited<ReturnType<typeof createAuth>>

export const createAuth = async (db: Client, siteUrl: string) =>
  betterAuth({
    baseURL: siteUrl,
    basePath: '/admin/auth',
    secret: await keptSecret(db, 'sessions'),
    database: prismaAdapter(db, { provider: 'postgresql', transaction: true }),
    user: { additionalFields: { role: { type: [...roles], input: false } } },
    account: { modelName: 'credential' },
    // No session is cached in its cookie, so a change of role or a removal holds at once.
    session: { expiresIn: 30 * DAY_S, updateAge: DAY_S },
    verification: { storeIdentifier: 'hashed' },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
      revokeSessionsOnPasswordReset: true,
    },
    // Its own limits know no accounts and pass over direct calls. Ours are in `limits.server.ts`.
    rateLimit: { enabled: false },
    advanced: {
      cookiePrefix: 'folio',
      useSecureCookies: siteUrl.startsWith('https:'),
      ipAddress: { disableIpTracking: true },
    },
    telemetry: { enabled: false },
    logger: { level: 'error', log: (_, ...parts) => logError(...parts) },
    plugins: [passkey({ rpName: 'Folio' }), tanstackStartCookies()],
  })
