import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'
import { sitemap } from '#app/syndication/sitemap.server.ts'

export const Route = createFileRoute('/sitemap.xml')({
  server: { handlers: { GET: () => answer(sitemap) } },
})
