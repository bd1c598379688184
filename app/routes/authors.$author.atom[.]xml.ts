import { createFileRoute } from '@tanstack/react-router'
import { termFeed } from '#app/syndication/feed.server.ts'

export const Route = createFileRoute('/authors/$author/atom.xml')({
  server: { handlers: { GET: ({ params }) => termFeed('author', params.author, 'atom.xml') } },
})
