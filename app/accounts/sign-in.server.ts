// What can be reached with no account: signing in, and setting a password from a link.

import { getRequestHeaders } from '@tanstack/react-start/server'
import { PASSWORD_LENGTH } from '#app/content/password.ts'
import { primary } from '#app/database/primary.server.ts'
import { readerAddress } from '#app/posts/reader.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { forget, type Limit, refund, spend } from './limits.server.ts'
import { holderOf } from './links.ts'
import { plainEmail } from './roster.ts'
import { currentAuth, requireAccount } from './session.server.ts'

const byAddress: Limit = { name: 'password by address', most: 20, minutes: 15 }
const byAccount: Limit = { name: 'password by account', most: 10, minutes: 15 }
const challenges: Limit = { name: 'passkey by address', most: 60, minutes: 15 }

/** Runs a check of a password under both limits, which count an unknown account like any other. */
export async function guessing(email: string, check: () => Promise<Response>): Promise<Response> {
  await spend(byAddress, readerAddress())
  await spend(byAccount, plainEmail(email))
  const response = await check()
  if (response.ok) {
    await Promise.all([refund(byAddress, readerAddress()), forget(byAccount, plainEmail(email))])
  }
  return response
}

type Gate = (request: Request, respond: (to?: Request) => Promise<Response>) => Promise<Response>

const open: Gate = (_, respond) => respond()
const signedIn: Gate = (_, respond) => requireAccount().then(() => respond())

const jsonOf = (request: Pick<Request, 'json'>) => request.json().catch(() => null)

const badPasskey = () => new Refusal(400, 'bad_passkey', 'That passkey could not be checked.')

/** All of better-auth that is served. The rest would go around our rules, or is of no use here. */
const endpoints: Record<string, Gate> = {
  'POST sign-in/email': async (request, respond) => {
    const { email, password } = (await jsonOf(request)) ?? {}
    if (typeof email !== 'string') {
      throw new Refusal(400, 'invalid_parameter', 'Send "email" and "password" as JSON.')
    }
    // Written anew, since one body can name two accounts: one as JSON, and one as a form.
    const headers = new Headers(request.headers)
    headers.set('content-type', 'application/json')
    const body = JSON.stringify({ email, password })
    return guessing(email, () =>
      respond(new Request(request.url, { method: 'POST', headers, body })),
    )
  },
  'POST sign-out': open,
  'GET passkey/generate-authenticate-options': async (_, respond) => {
    await spend(challenges, readerAddress())
    // A challenge that nobody answers would otherwise stay.
    await primary.verification.deleteMany({ where: { expiresAt: { lt: new Date() } } })
    return respond()
  },
  'POST passkey/verify-authentication': async (request, respond) => {
    // The plugin gives the id to the database unchecked.
    const id = (await jsonOf(request.clone()))?.response?.id
    if (typeof id !== 'string' || !/^[\w-]+$/.test(id)) throw badPasskey()
    return respond()
  },
  'GET passkey/generate-register-options': signedIn,
  'POST passkey/verify-registration': async (request, respond) => {
    const response = await signedIn(request, respond)
    // The plugin calls any answer that it cannot verify an error of its own.
    if (response.status === 500) throw badPasskey()
    return response
  },
}

export async function authResponse(request: Request, path = ''): Promise<Response> {
  const gate = endpoints[`${request.method} ${path}`]
  if (!gate) throw new Refusal(404, 'not_found', 'There is no such address.')
  return gate(request, async (to = request) => (await currentAuth()).handler(to))
}

export function checkPassword(password: string): void {
  const { least, most } = PASSWORD_LENGTH
  if (password.length >= least && password.length <= most) return
  throw new Refusal(400, 'invalid_password', `A password has ${least} to ${most} characters.`)
}

export async function linkHolder(token: string): Promise<{ email: string } | null> {
  const holder = await holderOf(await currentAuth(), token)
  return holder && { email: holder.email }
}

const deadLink = () =>
  new Refusal(410, 'dead_link', 'This link has been used or has expired. Ask for a new one.')

/** Whoever had the account before is shut out: its sessions end and its passkeys go. */
export async function setPassword({ token, password }: { token: string; password: string }) {
  const auth = await currentAuth()
  const holder = await holderOf(auth, token)
  if (!holder) throw deadLink()
  checkPassword(password)
  const reset = { token, newPassword: password }
  if (!(await auth.api.resetPassword({ body: reset, asResponse: true })).ok) throw deadLink()
  await primary.passkey.deleteMany({ where: { userId: holder.id } })
  await forget(byAccount, holder.email)
  const body = { email: holder.email, password }
  await auth.api.signInEmail({ body, headers: getRequestHeaders() })
}
