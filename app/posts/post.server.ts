import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from './ask.server.ts'
import type { ListedPost } from './post-source.server.ts'
import { postsIn, type Summaries } from './summaries.server.ts'
import type { FullPost, PostPage, PostSummary } from './types.ts'

const RELATED_POSTS = 3

type Body = Pick<FullPost, 'html' | 'headings'>

/** What `post_page` in the migrations gives. Posts are named by their ids. */
type StoredPostPage = Body & {
  id: number
  older: number | null
  newer: number | null
  related: number[]
  summaries: Summaries
}

export async function postBySlug(slug: string): Promise<FullPost | null> {
  const found = await ask<(Body & { summaries: Summaries }) | null>(
    prisma,
    sql`SELECT json_build_object('summaries', post_summaries(ARRAY[id]), 'html', html, 'headings', headings)
      FROM visible_posts WHERE slug = ${slug}`,
  )
  if (!found) return null
  const { summaries, ...body } = found
  return { ...(postsIn(summaries)[0]?.post as PostSummary), ...body }
}

export async function postPage(slug: string): Promise<PostPage | null> {
  const found = await ask<StoredPostPage | null>(prisma, sql`post_page(${slug}, ${RELATED_POSTS})`)
  if (!found) return null
  const { id, older, newer, related, summaries, ...body } = found
  const posts = new Map(postsIn(summaries).map(({ id, post }) => [id, post]))
  const postWith = (id: number) => posts.get(id) as PostSummary
  return {
    post: { ...postWith(id), ...body },
    older: older === null ? null : postWith(older),
    newer: newer === null ? null : postWith(newer),
    related: related.map(postWith),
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
