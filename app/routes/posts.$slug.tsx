import { createFileRoute } from '@tanstack/react-router'
import { getPostPage } from '#app/posts/functions.ts'
import { useBeacon } from '#app/ui/audience/use-beacon.ts'
import { PostView } from '#app/ui/post/post-view.tsx'
import { missing } from './-found.ts'
import { loadViewCount } from './-views.ts'

export const Route = createFileRoute('/posts/$slug')({
  loader: async ({ params, parentMatchPromise }) => {
    const [page, views] = await Promise.all([
      getPostPage({ data: { slug: params.slug } }),
      loadViewCount(parentMatchPromise, params.slug),
    ])
    if (!page) throw missing({ what: 'post' })
    return { ...page, views }
  },
  component: Post,
})

function Post() {
  const page = Route.useLoaderData()
  useBeacon(page.post.id)
  return <PostView {...page} />
}
