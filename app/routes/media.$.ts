import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'
import { mediaResponse } from '#app/posts/media.server.ts'

export const Route = createFileRoute('/media/$')({
  server: {
    handlers: {
      GET: ({ params, request }) =>
        answer(() => mediaResponse(params._splat ?? '', request.headers.get('range'))),
    },
  },
})
