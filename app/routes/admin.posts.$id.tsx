import { createFileRoute } from '@tanstack/react-router'
import { blankPost, openPost } from '#app/editing/functions.ts'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'
import { Editor } from './-editor.tsx'

export const Route = createFileRoute('/admin/posts/$id')({
  staticData: { fillsWindow: true },
  // The editor starts from what the browser has kept, which the server cannot draw.
  ssr: 'data-only',
  loader: ({ params: { id } }) =>
    id === 'new' ? blankPost() : openPost({ data: { id: Number(id) } }),
  // A text from a cache would look like somebody else's change.
  staleTime: 0,
  gcTime: 0,
  preloadStaleTime: 0,
  remountDeps: ({ params }) => params,
  component: () => <Editor post={Route.useLoaderData()} />,
  errorComponent: (props) => (
    <main className="admin-main">
      <AdminFault {...props} />
    </main>
  ),
})
