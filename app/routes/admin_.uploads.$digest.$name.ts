import { createFileRoute } from '@tanstack/react-router'
import { uploadResponse } from '#app/editing/uploads.server.ts'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/admin_/uploads/$digest/$name')({
  server: {
    handlers: {
      GET: ({ params, request }) =>
        answer(() => uploadResponse(`${params.digest}/${params.name}`, request)),
    },
  },
})
