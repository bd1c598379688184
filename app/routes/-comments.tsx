import { lazyRouteComponent } from '@tanstack/react-router'
import { type ComponentProps, Suspense } from 'react'
import { getComments, getMoreComments } from '#app/comments/public-functions.ts'
import type { PublicSite } from '#app/posts/public-site.ts'

/** A script of its own, which the feed and a site without comments never fetch. */
const Comments = lazyRouteComponent(() => import('#app/ui/comments/comments.tsx'), 'Comments')

type Place = Parameters<typeof getComments>[0]['data']

export async function loadComments(root: Promise<{ loaderData?: PublicSite }>, data: Place) {
  if (!(await root).loaderData?.comments) return null
  const [comments] = await Promise.all([getComments({ data }), Comments.preload?.()])
  return comments
}

export function PostComments(props: Omit<ComponentProps<typeof Comments>, 'loadMore'>) {
  const { id, slug } = props.post
  return (
    <Suspense key={id}>
      <Comments {...props} loadMore={(after) => getMoreComments({ data: { slug, after } })} />
    </Suspense>
  )
}
