import { prisma } from '#app/database/prisma.server.ts'
import { ask, seconds, sql } from './ask.server.ts'
import { monthStart } from './month.server.ts'
import { publicSite } from './site.server.ts'
import type { ArchiveYear } from './types.ts'

/** Every year and month that has posts, newest first. */
export async function archiveYears(): Promise<ArchiveYear[]> {
  const [{ timezone }, utcYears] = await Promise.all([publicSite(), yearsWithPosts()])
  // The site's year may begin a little before UTC's or end a little after it.
  const indexes = new Set(
    utcYears.flatMap((year) => Array.from({ length: 15 }, (_, step) => year * 12 + step - 1)),
  )
  const months = [...indexes]
    .sort((a, b) => a - b)
    .map((index) => ({ year: Math.floor(index / 12), month: (index % 12) + 1 }))
  const ranks = await postsBefore(
    months.map(({ year, month }) => monthStart(year, month, timezone)),
  )
  const counted = months
    .map((month, index) => ({ ...month, count: (ranks[index + 1] ?? 0) - (ranks[index] ?? 0) }))
    .filter(({ count }) => count > 0)
    .reverse()

  return Array.from(
    Map.groupBy(counted, ({ year }) => year),
    ([year, months]) => ({
      year,
      count: months.reduce((sum, { count }) => sum + count, 0),
      months: months.map(({ month, count }) => ({ month, count })),
    }),
  )
}

const yearsWithPosts = () => ask<number[]>(prisma, sql`to_json(listed_years())`)

const postsBefore = (instants: Date[]) =>
  ask<number[]>(
    prisma,
    sql`to_json(list_ranks('all', ARRAY(
      SELECT least(to_timestamp(seconds), horizon())
      FROM unnest(${instants.map(seconds)}::float8[]) AS seconds
    )))`,
  )
