import { createFileRoute } from '@tanstack/react-router'
import {
  getCommentQueue,
  moderateComments,
  renewCommentFeed,
  replyToComment,
} from '#app/comments/functions.ts'
import { QueueView } from '#app/ui/admin/comments/queue-view.tsx'
import { AdminFault } from '#app/ui/admin/shell/admin-fault.tsx'
import { textParams } from './-search-params.ts'

const validateSearch = textParams('status', 'page')

export const Route = createFileRoute('/admin/comments')({
  validateSearch,
  loaderDeps: ({ search: { status, page } }) => ({ status, page }),
  loader: ({ deps }) => getCommentQueue({ data: deps }),
  staleTime: 0,
  component: () => (
    <QueueView
      queue={Route.useLoaderData()}
      moderate={(data) => moderateComments({ data })}
      reply={(id, comment) => replyToComment({ data: { id, comment } })}
      renewFeed={() => renewCommentFeed()}
    />
  ),
  errorComponent: AdminFault,
})
