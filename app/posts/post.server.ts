import { prisma } from '#app/database/prisma.server.ts'
import { ask, askForText, sql } from './ask.server.ts'
import { Batcher } from './batcher.server.ts'
import type { ListedPost } from './post-source.server.ts'
import { postsIn, type Summaries } from './summaries.server.ts'
import type { FullPost, PostPage, PostSummary } from './types.ts'

const RELATED_POSTS = 3

type Body = Pick<FullPost, 'html' | 'headings'>

/** One of the pages that `post_pages` in the migrations gives. Posts are named by their ids. */
type StoredPostPage = Body & {
  id: number
  older: number | null
  newer: number | null
  related: number[]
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

const batcher = new Batcher<string, PostPage | null>(
  (slugs) => askForText(prisma, sql`post_pages(${slugs}::text[], ${RELATED_POSTS})`),
  pagesIn,
)

export const postPage = (slug: string) => batcher.ask(slug)

function pagesIn(json: string): (PostPage | null)[] {
  const found: { pages: (StoredPostPage | null)[]; summaries: Summaries } = JSON.parse(json)
  const posts = new Map(postsIn(found.summaries).map(({ id, post }) => [id, post]))
  const postWith = (id: number) => posts.get(id) as PostSummary
  return found.pages.map(
    (page) =>
      page && {
        post: { ...postWith(page.id), html: page.html, headings: page.headings },
        older: page.older === null ? null : postWith(page.older),
        newer: page.newer === null ? null : postWith(page.newer),
        related: page.related.map(postWith),
      },
  )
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
