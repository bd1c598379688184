import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/uploads/$digest/$name')({
  server: {
    handlers: {
      GET: ({ params, request }) =>
        answer(async () =>
          (await import('#app/editing/uploads.server.ts')).uploadResponse(
            `${params.digest}/${params.name}`,
            request,
          ),
        ),
    },
  },
})
