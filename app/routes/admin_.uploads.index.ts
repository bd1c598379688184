import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/uploads/')({
  server: {
    handlers: {
      POST: ({ request }) =>
        answer(async () => (await import('#app/editing/uploads.server.ts')).receiveUpload(request)),
    },
  },
})
