import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/comments/feed')({
  server: {
    handlers: {
      GET: ({ request }) =>
        answer(async () =>
          (await import('#app/comments/feed.server.ts')).feedResponse(new URL(request.url)),
        ),
    },
  },
})
