import { createFileRoute } from '@tanstack/react-router'
import {
  changeRole,
  getPeople,
  invitePerson,
  removePerson,
  renewLink,
} from '#app/accounts/functions.ts'
import { PeopleView } from '#app/ui/admin/people/people-view.tsx'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'

export const Route = createFileRoute('/admin/people')({
  loader: () => getPeople(),
  staleTime: 0,
  component: () => (
    <PeopleView
      people={Route.useLoaderData()}
      invite={(data) => invitePerson({ data })}
      renewLink={(email) => renewLink({ data: { email } })}
      changeRole={(email, role) => changeRole({ data: { email, role } })}
      remove={(email) => removePerson({ data: { email } })}
    />
  ),
  errorComponent: AdminFault,
})
