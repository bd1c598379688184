import { passkeyClient } from '@better-auth/passkey/client'
import { createAuthClient } from 'better-auth/client'

const client = () =>
  createAuthClient({ baseURL: `${location.origin}/admin/auth`, plugins: [passkeyClient()] })

/** better-auth's own faults have a `code`, and Folio's refusals an `error`. */
type Fault = { code?: string; message?: unknown; error?: { message: string } }

const wording: Record<string, string> = {
  INVALID_EMAIL: 'The email or password is wrong.',
  INVALID_EMAIL_OR_PASSWORD: 'The email or password is wrong.',
  AUTH_CANCELLED: 'No passkey was used.',
  ERROR_PASSTHROUGH_SEE_CAUSE_PROPERTY: 'No passkey was used.',
  PASSKEY_NOT_FOUND: 'That passkey belongs to no account here.',
  SESSION_NOT_FRESH: 'To add a passkey, sign out and sign in again first.',
}

async function settle(call: Promise<{ error: Fault | null }>): Promise<void> {
  const { error } = await call
  if (!error) return
  const message = wording[error.code ?? ''] ?? error.error?.message ?? error.message
  throw new Error(String(message ?? 'That did not work. Try again in a moment.'))
}

export const signIn = (email: string, password: string) =>
  settle(client().signIn.email({ email, password }))

export const signInWithPasskey = () => settle(client().signIn.passkey())

export const addPasskey = (name: string) => settle(client().passkey.addPasskey({ name }))

export const signOut = () => settle(client().signOut())
