import { getRequest } from '@tanstack/react-start/server'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { readSettings } from '#app/settings.server.ts'
import type { Auth } from './auth.ts'
import { type Account, type Area, may, mayReach, reachOf, SIGNED_OUT } from './permissions.ts'

const { siteUrl } = readSettings()
let auth: Auth | undefined

/** Loaded at first use, so that a server which only has readers spends no memory or write on it. */
export async function currentAuth(): Promise<Auth> {
  auth ??= await (await import('./auth.ts')).createAuth(primary, siteUrl)
  return auth
}

const accounts = new WeakMap<Request, Promise<Account | null>>()

/** Who sent the request. The database is asked once for each, and nothing outlives it. */
export function currentAccount(): Promise<Account | null> {
  const request = getRequest()
  const account = accounts.get(request) ?? accountOf(request)
  accounts.set(request, account)
  return account
}

async function accountOf({ headers }: Request): Promise<Account | null> {
  if (!headers.has('cookie')) return null
  const session = await (await currentAuth()).api.getSession({ headers })
  if (!session) return null
  const { id, email, name, role } = session.user
  return { id, email, name, role }
}

const forbidden = () => new Refusal(403, 'forbidden', 'Your account may not do this.')

/** The first line of every private data-access function. */
export async function requireAccount(area?: Area): Promise<Account> {
  const account = await currentAccount()
  if (!account) throw new Refusal(401, 'signed_out', SIGNED_OUT)
  if (area && !may(account, area)) throw forbidden()
  return account
}

export function requireReach(account: Account, area: Area, post: { ownerId: string | null }): void {
  if (!mayReach(account, area, post)) throw forbidden()
}

/** The `where` of the posts that an account reaches in an area. */
export function withinReach(account: Account, area: Area): { ownerId?: string } {
  if (!may(account, area)) throw forbidden()
  return reachOf(account, area) === 'all' ? {} : { ownerId: account.id }
}

/** For the host, before it reads a large body. It has no answer to put a renewed cookie in. */
export async function isSignedIn(headers: Headers): Promise<boolean> {
  if (!headers.has('cookie')) return false
  const { api } = await currentAuth()
  return (await api.getSession({ headers, query: { disableRefresh: true } })) !== null
}
