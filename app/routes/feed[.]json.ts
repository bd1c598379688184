import { createFileRoute } from '@tanstack/react-router'
import { siteFeed } from '#app/syndication/feed.server.ts'

export const Route = createFileRoute('/feed.json')({
  server: { handlers: { GET: () => siteFeed('feed.json') } },
})
