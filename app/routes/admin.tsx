import { createFileRoute, Outlet, redirect, useMatches } from '@tanstack/react-router'
import { getAccount } from '#app/accounts/functions.ts'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'
import { AdminLayout } from '#app/ui/admin/shell/admin-layout.tsx'

export const Route = createFileRoute('/admin')({
  loader: async ({ location }) => {
    const account = await getAccount()
    if (account) return account
    const next = /^\/admin\/./.test(location.href) ? location.href : undefined
    throw redirect({ to: '/admin/sign-in', search: { next } })
  },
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
