import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/export')({
  server: {
    handlers: {
      GET: () =>
        answer(async () => (await import('#app/editing/archive.server.ts')).archiveResponse()),
    },
  },
})
