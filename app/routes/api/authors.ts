import { createFileRoute } from '@tanstack/react-router'
import { termsResponse } from '#app/posts/api/terms.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/api/authors')({
  server: {
    handlers: { GET: ({ request }) => answer(() => termsResponse('author', new URL(request.url))) },
  },
})
