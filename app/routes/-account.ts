import { redirect } from '@tanstack/react-router'
import { getAccount } from '#app/accounts/functions.ts'

/** The account, or else a redirect to signing in that leads back to `href`. */
export async function accountOrSignIn(href: string) {
  const account = await getAccount()
  if (account) return account
  const next = /^\/admin\/./.test(href) ? href : undefined
  throw redirect({ to: '/admin/sign-in', search: { next } })
}
