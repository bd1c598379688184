import { prisma } from '#app/database/prisma.server.ts'
import { ask, instant, type Sql, sql } from './ask.server.ts'
import { type Place, postSource, type StoredPage } from './post-source.server.ts'
import { postsIn, type Summaries } from './summaries.server.ts'

type MatchedPage = Omit<StoredPage, 'posts'> & { posts: Summaries; capped: boolean }

/**
 * Pages posts that no list keeps counts of, by gathering them all. `gather` defines
 * `matches (score, published_at, id)` and `bound (capped)`.
 */
export function matchSource(order: 'date' | 'score', gather: Sql) {
  const outcome = { capped: false }
  const source = postSource(order, async (place) => {
    const { capped, posts, ...page } = await ask<MatchedPage>(prisma, pageOf(gather, place))
    outcome.capped = capped
    return { ...page, posts: postsIn(posts) }
  })
  return { source, outcome }
}

function pageOf(gather: Sql, { skip, key, backward, take }: Place): Sql {
  const before =
    key &&
    sql`(${key.score}::int, ${instant(key.publishedAt)}, ${key.id + Number(backward)}::bigint)`
  const edge = before
    ? sql`count(*) FILTER (WHERE (score, published_at, id) >= ${before})`
    : backward
      ? sql`count(*)`
      : sql`least(${skip}::bigint, count(*))`
  return sql`
    WITH ${gather},
    counts AS (SELECT count(*) AS total, ${edge} AS edge FROM matches),
    place AS (SELECT *, greatest(0, edge - ${backward ? take : 0}::bigint) AS skip FROM counts),
    page AS (
      SELECT * FROM matches ORDER BY score DESC, published_at DESC, id DESC
      OFFSET (SELECT skip FROM place) LIMIT ${backward ? sql`(SELECT edge - skip FROM place)` : take}
    )
    SELECT json_build_object(
      'total', total, 'offset', skip, 'capped', (SELECT capped FROM bound),
      'scores', ARRAY(SELECT score FROM page), 'posts', post_summaries(ARRAY(SELECT id FROM page))
    ) FROM place`
}

/** The posts that two lists share, such as one author's posts under one tag. */
export const overlapSource = (first: string, second: string) =>
  matchSource(
    'date',
    sql`bound AS (SELECT false AS capped), matches AS (
      SELECT 0 AS score, published_at, post_id AS id
      FROM visible_listings AS one JOIN listings AS other USING (published_at, post_id)
      WHERE one.list = ${first} AND other.list = ${second}
    )`,
  )
