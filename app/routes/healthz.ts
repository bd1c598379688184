import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'
import { healthResponse } from '#app/posts/health.server.ts'

export const Route = createFileRoute('/healthz')({
  server: { handlers: { GET: () => answer(healthResponse) } },
})
