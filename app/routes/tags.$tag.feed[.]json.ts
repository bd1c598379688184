import { createFileRoute } from '@tanstack/react-router'
import { termFeed } from '#app/syndication/feed.server.ts'

export const Route = createFileRoute('/tags/$tag/feed.json')({
  server: { handlers: { GET: ({ params }) => termFeed('tag', params.tag, 'feed.json') } },
})
