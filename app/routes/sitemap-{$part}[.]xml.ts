import { createFileRoute } from '@tanstack/react-router'
import { answer } from '#app/posts/faults.server.ts'
import { sitemapPart } from '#app/syndication/sitemap.server.ts'

export const Route = createFileRoute('/sitemap-{$part}.xml')({
  server: { handlers: { GET: ({ params }) => answer(() => sitemapPart(params.part)) } },
})
