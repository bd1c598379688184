import { createFileRoute } from '@tanstack/react-router'
import { termFeed } from '#app/syndication/feed.server.ts'

export const Route = createFileRoute('/tags/$tag/atom.xml')({
  server: { handlers: { GET: ({ params }) => termFeed('tag', params.tag, 'atom.xml') } },
})
