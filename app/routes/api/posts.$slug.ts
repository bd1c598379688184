import { createFileRoute } from '@tanstack/react-router'
import { postResponse } from '#app/posts/api/posts.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/api/posts/$slug')({
  server: { handlers: { GET: ({ params }) => answer(() => postResponse(params.slug)) } },
})
