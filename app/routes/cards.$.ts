import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'

export const Route = createFileRoute('/cards/$')({
  server: {
    handlers: {
      GET: ({ params }) =>
        answer(async () =>
          (await import('#app/syndication/cards/card.server.ts')).cardResponse(params._splat ?? ''),
        ),
    },
  },
})
