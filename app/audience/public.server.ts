// The counts that readers see, under `views: public` alone.

import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from '#app/posts/ask.server.ts'
import { expireIn } from '#app/posts/lifetime.server.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { ALL_TIME } from './days.ts'
import type { ReadPost } from './report.server.ts'

const MOST_READ = 6

/** Writing a count outdates no page. One that shows a count is simply not kept for long. */
const FRESH_SECONDS = 10

const totals = sql`view_counts WHERE span = ${ALL_TIME} AND start = 0`

export async function viewCount(slug: string): Promise<number | null> {
  if ((await publicSite()).views !== 'public') return null
  expireIn(FRESH_SECONDS)
  return ask(
    prisma,
    sql`SELECT coalesce((SELECT views FROM ${totals} AND post_id = id), 0) FROM visible_posts WHERE slug = ${slug}`,
  )
}

export async function mostRead(): Promise<ReadPost[]> {
  if ((await publicSite()).views !== 'public') return []
  expireIn(FRESH_SECONDS)
  return prisma.$queryRaw`
    SELECT slug, title, views
    FROM (SELECT post_id, views FROM ${totals} ORDER BY views DESC, post_id) AS ranked,
      LATERAL (SELECT slug, title FROM visible_posts WHERE id = post_id LIMIT 1) AS post
    ORDER BY views DESC, post_id LIMIT ${MOST_READ}`
}
