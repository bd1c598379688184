import { createFileRoute } from '@tanstack/react-router'
import { Refusal } from '#app/posts/refusal.ts'

export const Route = createFileRoute('/api/$')({
  server: {
    handlers: {
      GET: () =>
        new Refusal(
          404,
          'not_found',
          'The API has /api/posts, /api/posts/SLUG, /api/tags and /api/authors',
        ).response(),
    },
  },
})
