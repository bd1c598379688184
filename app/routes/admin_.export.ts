import { createFileRoute } from '@tanstack/react-router'
import { archiveResponse } from '#app/editing/archive.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/export')({
  server: { handlers: { GET: () => answer(archiveResponse) } },
})
