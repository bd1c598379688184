// One-time links, which set a password. They are better-auth's reset tokens, handed over and not mailed.

import { randomBytes } from 'node:crypto'
import type { Client } from '#app/database/client.server.ts'
import type { Auth } from './auth.ts'

export const LINK_DAYS = 3

const identifierOf = (token: string) => `reset-password:${token}`

export async function revokeLinks(db: Pick<Client, 'verification'>, userId: string): Promise<void> {
  await db.verification.deleteMany({ where: { value: userId } })
}

/** Only an account's newest link works. */
export async function newLink(db: Client, auth: Auth, userId: string): Promise<string> {
  const token = randomBytes(20).toString('hex')
  const { internalAdapter } = await auth.$context
  await revokeLinks(db, userId)
  await internalAdapter.createVerificationValue({
    identifier: identifierOf(token),
    value: userId,
    expiresAt: new Date(Date.now() + LINK_DAYS * 86_400_000),
  })
  return `${auth.options.baseURL}/admin/set-password?token=${token}`
}

/** Whose link this is, or null once it is used or has expired. */
export async function holderOf(auth: Auth, token: string) {
  if (!/^\w+$/.test(token)) return null
  const { internalAdapter } = await auth.$context
  const link = await internalAdapter.findVerificationValue(identifierOf(token))
  return link && link.expiresAt > new Date() ? internalAdapter.findUserById(link.value) : null
}
