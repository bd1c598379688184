import { createRootRoute, Outlet, useMatches } from '@tanstack/react-router'
import { getSite } from '#app/posts/functions.ts'
import { ErrorView } from '#app/ui/faults/error-view.tsx'
import { Document } from '#app/ui/shell/document.tsx'
import { Layout } from '#app/ui/shell/layout.tsx'
import { SiteContext } from '#app/ui/shell/site.ts'

export const Route = createRootRoute({
  loader: () => getSite(),
  staleTime: Number.POSITIVE_INFINITY,
  shellComponent: Document,
  component: Root,
  // Without the site's settings there is no masthead to show.
  errorComponent: () => (
    <main>
      <ErrorView />
    </main>
  ),
})

function Root() {
  const site = Route.useLoaderData()
  // The admin has a layout of its own, which readers never load.
  const isAdmin = useMatches({ select: ([, top]) => top?.routeId.startsWith('/admin') })
  return isAdmin ? (
    <SiteContext value={site}>
      <Outlet />
    </SiteContext>
  ) : (
    <Layout site={site}>
      <Outlet />
    </Layout>
  )
}
