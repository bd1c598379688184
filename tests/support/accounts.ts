import { makeSignature } from 'better-auth/crypto'
import { keptSecret } from '#app/accounts/secret.ts'

export const PASSWORD = 'seven folded leaves'

/** Of `PASSWORD`, worked out beforehand because hashing is slow on purpose. */
const PASSWORD_HASH =
  '8344253dfe865759744b5725c780cb9e:1673ffee564028f84ae5a4a3ef8cb3e246ae447cd09f64fd019ed8bca17df6a61c8cfdf79e1f5d6f09c5935c39826a33bac88b55c8eaf1ae77509e698bc01d5f'

/** A new account on a site from `startSite`, and the `cookie` header of a session of its. */
export async function signedIn(site, role = 'admin', fields = {}) {
  const { prisma } = site.db
  const [id, token] = [crypto.randomUUID(), crypto.randomUUID()]
  const made = { id, createdAt: new Date(), updatedAt: new Date() }
  const expiresAt = new Date(Date.now() + 30 * 86_400_000)
  const account = await prisma.user.create({
    data: {
      id,
      role,
      name: `The ${role}`,
      email: `${role}-${id.slice(0, 8)}@example.com`,
      ...fields,
      credentials: {
        create: { ...made, accountId: id, providerId: 'credential', password: PASSWORD_HASH },
      },
      sessions: { create: { ...made, token, expiresAt } },
    },
  })
  const signature = await makeSignature(token, await keptSecret(prisma, 'sessions'))
  const cookie = `folio.session_token=${encodeURIComponent(`${token}.${signature}`)}`
  return { ...account, cookie }
}

/** The same, for a Playwright context. */
export async function signInBrowser(context, site, role = 'admin', fields = {}) {
  const account = await signedIn(site, role, fields)
  const [name, value] = account.cookie.split('=')
  await context.addCookies([{ name, value, url: site.url, httpOnly: true, sameSite: 'Lax' }])
  return account
}

export const endSessions = (site, { id }) =>
  site.db.prisma.session.deleteMany({ where: { userId: id } })
