import { createFileRoute } from '@tanstack/react-router'
import { siteFeed } from '#app/syndication/feed.server.ts'

export const Route = createFileRoute('/rss.xml')({
  server: { handlers: { GET: () => siteFeed('rss.xml') } },
})
