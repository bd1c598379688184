import { createFileRoute } from '@tanstack/react-router'
import { getPostPage } from '#app/posts/functions.ts'
import { PostView } from '#app/ui/post/post-view.tsx'
import { missing } from './-found.ts'

export const Route = createFileRoute('/posts/$slug')({
  loader: async ({ params }) => {
    const page = await getPostPage({ data: { slug: params.slug } })
    if (!page) throw missing({ what: 'post' })
    return page
  },
  component: () => <PostView {...Route.useLoaderData()} />,
})
