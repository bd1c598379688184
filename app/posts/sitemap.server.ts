import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from './ask.server.ts'

export const countPosts = () => ask<number>(prisma, sql`to_json(list_rank('all', horizon()))`)

/** Visible posts counted from the oldest, so that a new post moves no other to another sitemap. */
export const postAddresses = (first: number, count: number) =>
  ask<[slug: string, changedAt: string][]>(
    prisma,
    sql`to_json(ARRAY(
      SELECT (SELECT json_build_array(slug, iso_time(greatest(published_at, updated_at))) FROM posts WHERE id = k2)
      FROM counted_listings_slice('all', ${first}::bigint, ${count}::bigint, counted_listings_waiting('all'))
      WHERE k1 < horizon() ORDER BY k1 DESC, k2 DESC
    ))`,
  )
