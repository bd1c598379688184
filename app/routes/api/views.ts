import { createFileRoute } from '@tanstack/react-router'
import { beaconResponse } from '#app/audience/beacon.server.ts'
import { answer } from '#app/posts/faults.server.ts'
import { Refusal } from '#app/posts/refusal.ts'

export const Route = createFileRoute('/api/views')({
  server: {
    handlers: {
      POST: ({ request }) => answer(() => beaconResponse(request)),
      GET: () =>
        new Refusal(404, 'not_found', 'Views are sent here, and cannot be read').response(),
    },
  },
})
