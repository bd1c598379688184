import { createFileRoute } from '@tanstack/react-router'
import { listPosts } from '#app/editing/functions.ts'
import { PostsView } from '#app/ui/admin/posts/posts-view.tsx'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'
import { textParams } from './-search-params.ts'

export const Route = createFileRoute('/admin/')({
  validateSearch: textParams('status', 'author', 'q', 'after', 'before'),
  loaderDeps: ({ search }) => search,
  loader: ({ deps }) => listPosts({ data: deps }),
  staleTime: 0,
  preloadStaleTime: 0,
  component: () => <PostsView list={Route.useLoaderData()} query={Route.useLoaderDeps()} />,
  errorComponent: AdminFault,
})
