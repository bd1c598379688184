import { createFileRoute } from '@tanstack/react-router'
import { getSharedPreview } from '#app/editing/functions.ts'
import { DeadLink, SharedPreview } from '#app/ui/admin/editor/shared-preview.tsx'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'
import { missing } from './-found.ts'

export const Route = createFileRoute('/admin_/preview')({
  validateSearch: ({ secret }) => ({ secret: String(secret ?? '') }),
  loaderDeps: ({ search }) => search,
  loader: async ({ deps }) => {
    const post = await getSharedPreview({ data: deps })
    if (!post) throw missing({ what: 'post' })
    return post
  },
  component: () => <SharedPreview post={Route.useLoaderData()} />,
  notFoundComponent: DeadLink,
  errorComponent: AdminFault,
})
