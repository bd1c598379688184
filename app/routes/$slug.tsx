import { createFileRoute, redirect } from '@tanstack/react-router'
import { postPath } from '#app/content/post-path.ts'
import { getStandalonePage } from '#app/posts/functions.ts'
import { PageView } from '#app/ui/post/page-view.tsx'
import { missing } from './-found.ts'

export const Route = createFileRoute('/$slug')({
  loader: async ({ params, location }) => {
    const page = await getStandalonePage({ data: { slug: params.slug } })
    if (!page) throw missing({ what: 'page' })
    if (location.pathname.endsWith('/'))
      throw redirect({ href: postPath(page.slug), statusCode: 301 })
    return page
  },
  component: () => <PageView page={Route.useLoaderData()} />,
})
