import { createFileRoute } from '@tanstack/react-router'
import {
  changeName,
  changePassword,
  getOwnPasskeys,
  removePasskey,
} from '#app/accounts/functions.ts'
import { AccountView } from '#app/ui/admin/people/account-view.tsx'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'

export const Route = createFileRoute('/admin/account')({
  loader: () => getOwnPasskeys(),
  staleTime: 0,
  component: () => (
    <AccountView
      passkeys={Route.useLoaderData()}
      changeName={(name) => changeName({ data: { name } })}
      changePassword={(data) => changePassword({ data })}
      removePasskey={(id) => removePasskey({ data: { id } })}
    />
  ),
  errorComponent: AdminFault,
})
