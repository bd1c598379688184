import { createFileRoute, Outlet, useMatches } from '@tanstack/react-router'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'
import { AdminLayout } from '#app/ui/admin/shell/admin-layout.tsx'
import { accountOrSignIn } from './-account.ts'

export const Route = createFileRoute('/admin')({
  // Otherwise a page's own loader would run too, and its 401 would replace the redirect's status.
  // This part is not split from the readers' bundle, hence the import.
  beforeLoad: async ({ location }) => {
    if (import.meta.env.SSR) await (await import('./-account.ts')).accountOrSignIn(location.href)
    return {}
  },
  loader: ({ location }) => accountOrSignIn(location.href),
  // Only a new visit asks again, so a session that ends takes nobody away from their text.
  shouldReload: ({ cause }) => cause === 'enter',
  component: Admin,
  errorComponent: AdminFault,
})

function Admin() {
  const isBare = useMatches({ select: (all) => all.some((one) => one.staticData.fillsWindow) })
  return (
    <AdminLayout account={Route.useLoaderData()} isBare={isBare}>
      <Outlet />
    </AdminLayout>
  )
}
