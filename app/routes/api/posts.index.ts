import { createFileRoute } from '@tanstack/react-router'
import { postsResponse } from '#app/posts/api/posts.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/api/posts/')({
  server: { handlers: { GET: ({ request }) => answer(() => postsResponse(new URL(request.url))) } },
})
