import { createFileRoute } from '@tanstack/react-router'
import { getLinkHolder, setPassword } from '#app/accounts/functions.ts'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'
import { SetPasswordView } from '#app/ui/admin/sign-in/set-password-view.tsx'

export const Route = createFileRoute('/admin_/set-password')({
  validateSearch: ({ token }) => ({ token: String(token ?? '') }),
  loaderDeps: ({ search }) => search,
  loader: ({ deps }) => getLinkHolder({ data: deps }),
  component: SetPassword,
  errorComponent: AdminFault,
})

function SetPassword() {
  const { token } = Route.useSearch()
  return (
    <SetPasswordView
      holder={Route.useLoaderData()}
      setPassword={(password) => setPassword({ data: { token, password } })}
    />
  )
}
