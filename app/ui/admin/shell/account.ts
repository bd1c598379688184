import { createContext, use } from 'react'
import type { Account } from '#app/accounts/permissions.ts'

export const AccountContext = createContext<Account | null>(null)

export function useAccount(): Account {
  const account = use(AccountContext)
  if (!account) throw new Error('useAccount() needs an <AdminLayout> above it')
  return account
}
