import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from './ask.server.ts'
import { monthStart } from './month.server.ts'
import { publicSite } from './site.server.ts'
import type { ArchiveYear } from './types.ts'

/** Every year and month that has posts, newest first. It costs by the month, not by the post. */
export async function archiveYears(): Promise<ArchiveYear[]> {
  const [{ timezone }, utcYears] = await Promise.all([publicSite(), yearsWithPosts()])
  // The site's year may begin a little before UTC's or end a little after it.
  const indexes = new Set(
    utcYears.flatMap((year) => Array.from({ length: 15 }, (_, step) => year * 12 + step - 1)),
  )
  const months = [...indexes]
    .sort((a, b) => b - a)
    .map((index) => ({ year: Math.floor(index / 12), month: (index % 12) + 1 }))
  const ranks = await postsBefore(
    months.map(({ year, month }) => monthStart(year, month, timezone)),
  )
  const counted = months
    .map((month, index) => ({ ...month, count: (ranks[index - 1] ?? 0) - (ranks[index] ?? 0) }))
    .filter(({ count }) => count > 0)

  return Array.from(
    Map.groupBy(counted, ({ year }) => year),
    ([year, months]) => ({
      year,
      count: months.reduce((sum, { count }) => sum + count, 0),
      months: months.map(({ month, count }) => ({ month, count })),
    }),
  )
}

const yearsWithPosts = () =>
  ask<number[]>(
    prisma,
    sql`WITH RECURSIVE firsts (at) AS (
        SELECT min(published_at) FROM visible_listings WHERE list = 'all'
        UNION ALL
        SELECT (
          SELECT min(published_at) FROM visible_listings
          WHERE list = 'all' AND published_at >= date_trunc('year', at) + interval '1 year'
        ) FROM firsts WHERE at IS NOT NULL
      )
      SELECT to_json(ARRAY(SELECT extract(year FROM at) FROM firsts WHERE at IS NOT NULL))`,
  )

const postsBefore = (instants: Date[]) =>
  ask<number[]>(
    prisma,
    sql`to_json(ARRAY(
      SELECT list_rank('all', least(to_timestamp(seconds), horizon()))
      FROM unnest(${instants.map((date) => date.getTime() / 1000)}::float8[]) AS seconds
    ))`,
  )
