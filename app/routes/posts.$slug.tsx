import { createFileRoute } from '@tanstack/react-router'
import { getPostPage } from '#app/posts/functions.ts'
import { useBeacon } from '#app/ui/audience/use-beacon.ts'
import { PostView } from '#app/ui/post/post-view.tsx'
import { loadComments, PostComments } from './-comments.tsx'
import { missing } from './-found.ts'
import { textParams } from './-search-params.ts'
import { loadViewCount } from './-views.ts'

const validateSearch = textParams('page', 'comment', 'reply')

export const Route = createFileRoute('/posts/$slug')({
  validateSearch,
  loaderDeps: ({ search: { page, comment, reply } }) => ({ page, comment: comment ?? reply }),
  loader: async ({ params, deps, parentMatchPromise }) => {
    const [page, views, comments] = await Promise.all([
      getPostPage({ data: { slug: params.slug } }),
      loadViewCount(parentMatchPromise, params.slug),
      loadComments(parentMatchPromise, { slug: params.slug, ...deps }),
    ])
    if (!page) throw missing({ what: 'post' })
    return { ...page, views, comments }
  },
  component: Post,
})

function Post() {
  const { comments, ...page } = Route.useLoaderData()
  const { reply } = Route.useSearch()
  useBeacon(page.post.id)
  return (
    <PostView {...page}>
      {comments && <PostComments post={page.post} first={comments} answering={reply} />}
    </PostView>
  )
}
