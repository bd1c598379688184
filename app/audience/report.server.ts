import { requireAccount, withinReach } from '#app/accounts/session.server.ts'
import { type Period, periods } from '#app/content/periods.ts'
import { primary } from '#app/database/primary.server.ts'
import { ask, sql } from '#app/posts/ask.server.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { dateOf, runsFrom, today } from './days.ts'
import { OTHER_SITES } from './store.ts'

export type ReadPost = { slug: string; title: string; views: number }

export type Report = {
  period: Period
  /** Every day of the period, oldest first. */
  days: { date: string; views: number }[]
  posts: ReadPost[]
  sites: { name: string; views: number }[]
}

const siteNames = new Map([
  ['', 'Direct, or within the site'],
  [OTHER_SITES, 'Other sites'],
])

/** The views that the account may see, with the `most` top posts and sites, or with all of them. */
export async function audienceReport(period: Period, most?: number): Promise<Report> {
  const mine = withinReach(await requireAccount('views'), 'views')
  const last = today((await publicSite()).timezone)
  const first = Math.max(last + 1 - periods[period].days, 0)
  const where = { ...mine, day: { gte: first } }
  const _sum = { views: true } as const

  const [days, sites, posts] = await Promise.all([
    primary.viewSource.groupBy({ by: 'day', where, _sum, orderBy: { day: 'asc' } }),
    primary.viewSource.groupBy({
      by: 'site',
      where,
      _sum,
      orderBy: [{ _sum: { views: 'desc' } }, { site: 'asc' }],
      take: most,
    }),
    topPosts(first, last, mine.ownerId, most),
  ])
  const viewsOn = new Map(days.map(({ day, _sum }) => [day, _sum.views]))
  // All time begins with the first view, and is drawn at least a week wide.
  const start = first || Math.min(days[0]?.day ?? last, last - 6)
  return {
    period,
    days: Array.from({ length: last + 1 - start }, (_, step) => ({
      date: dateOf(start + step),
      views: viewsOn.get(start + step) ?? 0,
    })),
    posts,
    sites: sites.map(({ site, _sum }) => ({
      name: siteNames.get(site) ?? site,
      views: _sum.views ?? 0,
    })),
  }
}

function topPosts(first: number, last: number, ownerId?: string, most?: number) {
  const runs = runsFrom(first, last)
  const owned = ownerId
    ? sql`post_id IN (SELECT id FROM posts WHERE owner_id = ${ownerId})`
    : sql`true`
  return ask<ReadPost[]>(
    primary,
    sql`SELECT coalesce(json_agg(top ORDER BY views DESC, slug), '[]') FROM (
      SELECT slug, title, views FROM (
        SELECT post_id, sum(views) AS views
        FROM unnest(${runs.map(({ span }) => span)}::int[], ${runs.map(({ start }) => start)}::int[]) AS runs (span, start)
        JOIN view_counts USING (span, start)
        WHERE ${owned} GROUP BY post_id ORDER BY views DESC, post_id
      ) AS sums JOIN posts ON id = post_id ORDER BY views DESC, post_id LIMIT ${most ?? null}
    ) AS top`,
  )
}
