import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'
import { robots } from '#app/syndication/sitemap.server.ts'

export const Route = createFileRoute('/robots.txt')({
  server: { handlers: { GET: () => answer(robots) } },
})
