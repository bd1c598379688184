import { createFileRoute } from '@tanstack/react-router'
import { receiveUpload } from '#app/editing/uploads.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/uploads/')({
  server: { handlers: { POST: ({ request }) => answer(() => receiveUpload(request)) } },
})
