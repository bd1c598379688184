import { type ErrorComponentProps, useRouter } from '@tanstack/react-router'
import { use } from 'react'
import { isSignedOut } from '#app/accounts/permissions.ts'
import { Doorway } from '../sign-in/doorway.tsx'
import { SignInForm } from '../sign-in/sign-in-form.tsx'
import { AccountContext } from './account.ts'
import { PageHeader } from './page-header.tsx'
import { messageOf } from './use-action.tsx'

/** What every admin route shows when its loader fails. */
export function AdminFault({ error }: ErrorComponentProps) {
  const router = useRouter()
  const account = use(AccountContext)
  const title = isSignedOut(error) ? 'Sign in' : 'This page cannot be shown'
  const remedy = isSignedOut(error) ? (
    <SignInForm email={account?.email} onSignedIn={() => router.invalidate()} />
  ) : (
    <p className="admin-notice">{messageOf(error)}</p>
  )
  if (!account) return <Doorway title={title}>{remedy}</Doorway>
  return (
    <>
      <PageHeader title={title} />
      {remedy}
    </>
  )
}
