import { createFileRoute } from '@tanstack/react-router'
import { commentsResponse } from '#app/comments/api.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/api/posts/$slug_/comments')({
  server: {
    handlers: {
      GET: ({ params, request }) =>
        answer(() => commentsResponse(params.slug, new URL(request.url))),
    },
  },
})
