import { createRootRoute, Outlet } from '@tanstack/react-router'
import { getSite } from '#app/posts/functions.ts'
import { ErrorView } from '#app/ui/faults/error-view.tsx'
import { Document } from '#app/ui/shell/document.tsx'
import { Layout } from '#app/ui/shell/layout.tsx'

export const Route = createRootRoute({
  loader: () => getSite(),
  staleTime: Number.POSITIVE_INFINITY,
  shellComponent: Document,
  component: () => (
    <Layout site={Route.useLoaderData()}>
      <Outlet />
    </Layout>
  ),
  // Without the site's settings there is no masthead to show.
  errorComponent: () => (
    <main>
      <ErrorView />
    </main>
  ),
})
