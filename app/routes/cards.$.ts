import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'
import { cardResponse } from '#app/syndication/cards/card.server.ts'

export const Route = createFileRoute('/cards/$')({
  server: { handlers: { GET: ({ params }) => answer(() => cardResponse(params._splat ?? '')) } },
})
