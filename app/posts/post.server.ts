import { prisma } from '#app/database/prisma.server.ts'
import { ask, type Sql, sql } from './ask.server.ts'
import type { ListedPost } from './post-source.server.ts'
import { postsIn, type Summaries } from './summaries.server.ts'
import type { FullPost, PostPage, PostSummary } from './types.ts'

const RELATED_POSTS = 3

type Body = Pick<FullPost, 'html' | 'headings'>
type Found = { summary: Summaries; body: Body }

const onlyPost = (summaries: Summaries) => postsIn(summaries)[0]?.post ?? null

/** The few posts of a list on one side of `post`, nearest first. */
const beside = (side: 'older' | 'newer', list: Sql, count: Sql) => sql`
  SELECT post_id, published_at FROM visible_listings WHERE list = ${list} AND ${
    side === 'older'
      ? sql`(published_at, post_id) < (post.published_at, post.id) ORDER BY published_at DESC, post_id DESC`
      : sql`(published_at, post_id) > (post.published_at, post.id) ORDER BY published_at, post_id`
  } LIMIT ${count}`

const neighbour = (side: 'older' | 'newer') =>
  sql`post_summaries(ARRAY(SELECT post_id FROM (${beside(side, sql`'all'`, sql`1`)}) AS nearest))`

// Among the posts nearest in time under each tag, those that share the most tags. An untagged post
// goes by its authors. Looking no further keeps the cost the same in a blog of any size.
const related = sql`post_summaries(ARRAY(
  SELECT near.post_id
  FROM (
    SELECT list AS shared, list LIKE 'tag:%' AS is_tag FROM listings
    WHERE post_id = post.id AND list <> 'all' ORDER BY list DESC LIMIT 8
  ) AS lists, LATERAL (
    (${beside('older', sql`shared`, sql`6`)}) UNION ALL (${beside('newer', sql`shared`, sql`6`)})
  ) AS near
  GROUP BY near.post_id, near.published_at
  ORDER BY count(*) FILTER (WHERE is_tag) DESC,
    abs(extract(epoch FROM near.published_at - post.published_at)), near.post_id
  LIMIT ${RELATED_POSTS + 2}
))`

const findPost = <Extra>(slug: string, extra: Sql) =>
  ask<(Found & Extra) | null>(
    prisma,
    sql`SELECT json_build_object(
        'summary', post_summaries(ARRAY[id]), 'body', json_build_object('html', html, 'headings', headings)
        ${extra}
      ) FROM visible_posts AS post WHERE slug = ${slug}`,
  )

const fullPost = ({ summary, body }: Found): FullPost => ({
  ...(onlyPost(summary) as PostSummary),
  ...body,
})

export async function postBySlug(slug: string): Promise<FullPost | null> {
  const found = await findPost(slug, sql``)
  return found && fullPost(found)
}

export async function postPage(slug: string): Promise<PostPage | null> {
  const found = await findPost<Record<'older' | 'newer' | 'related', Summaries>>(
    slug,
    sql`, 'older', ${neighbour('older')}, 'newer', ${neighbour('newer')}, 'related', ${related}`,
  )
  if (!found) return null
  const neighbours = [...found.older.ids, ...found.newer.ids]
  return {
    post: fullPost(found),
    older: onlyPost(found.older),
    newer: onlyPost(found.newer),
    related: postsIn(found.related)
      .filter(({ id }) => !neighbours.includes(id))
      .slice(0, RELATED_POSTS)
      .map(({ post }) => post),
  }
}

/** Adds each post's body, and drops any post that was withdrawn since it was listed. */
export async function withBodies(rows: ListedPost[]): Promise<(PostSummary & { html: string })[]> {
  if (rows.length === 0) return []
  const bodies = await prisma.$queryRaw<{ id: number; html: string }[]>`
    SELECT id, html FROM posts WHERE id = ANY (ARRAY(
      SELECT post_id FROM visible_listings WHERE post_id = ANY (${rows.map(({ id }) => id)}::int[])
    ))`
  const htmlOf = new Map(bodies.map(({ id, html }) => [id, html]))
  return rows.flatMap(({ id, post }) => {
    const html = htmlOf.get(id)
    return html === undefined ? [] : [{ ...post, html }]
  })
}
