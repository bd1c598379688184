import { prisma } from '#app/database/prisma.server.ts'
import { ask, askForText, type Sql, sql } from './ask.server.ts'
import { Batcher } from './batcher.server.ts'
import type { ListedPost } from './post-source.server.ts'
import { withProfile } from './site.server.ts'
import { postsIn, type Summaries } from './summaries.server.ts'
import type { FullPost, PostPage, PostSummary } from './types.ts'

const RELATED_POSTS = 3

type Body = Pick<FullPost, 'id' | 'html' | 'headings' | 'canonical' | 'allowsComments'>

/** One of the pages that `post_pages` in the migrations gives. Posts are named by their ids. */
type StoredPostPage = Body & {
  older: number | null
  newer: number | null
  related: number[]
}

export const postBySlug = (slug: string) => fullPostIn(sql`visible_posts`, slug)

export async function fullPostIn(view: Sql, slug: string): Promise<FullPost | null> {
  const found = await ask<(Body & { summaries: Summaries }) | null>(
    prisma,
    sql`SELECT to_json(post) FROM (
      SELECT post_summaries(ARRAY[id]) AS summaries, id, html, headings, canonical,
        allows_comments AS "allowsComments"
      FROM ${view} WHERE slug = ${slug}
    ) AS post`,
  )
  if (!found) return null
  const { summaries, ...body } = found
  return { ...(postsIn(summaries)[0]?.post as PostSummary), ...body }
}

const batcher = new Batcher<string, PostPage | null>(
  (slugs) => askForText(prisma, sql`post_pages(${slugs}::text[], ${RELATED_POSTS})`),
  pagesIn,
)

export async function postPage(slug: string): Promise<PostPage | null> {
  const page = await batcher.ask(slug)
  if (!page) return null
  const authors = await Promise.all(page.post.authors.map((term) => withProfile('author', term)))
  return { ...page, post: { ...page.post, authors } }
}

function pagesIn(json: string): (PostPage | null)[] {
  const found: { pages: (StoredPostPage | null)[]; summaries: Summaries } = JSON.parse(json)
  const posts = new Map(postsIn(found.summaries).map(({ id, post }) => [id, post]))
  const postWith = (id: number) => posts.get(id) as PostSummary
  return found.pages.map((page) => {
    if (!page) return null
    const { older, newer, related, ...body } = page
    return {
      post: { ...postWith(body.id), ...body },
      older: older === null ? null : postWith(older),
      newer: newer === null ? null : postWith(newer),
      related: related.map(postWith),
    }
  })
}

/** `entrySlug` is the slug that feeds know the post by. */
type WithBody = PostSummary & { html: string; entrySlug: string }

/** Adds each post's body, and drops any post that was withdrawn since it was listed. */
export async function withBodies(rows: ListedPost[]): Promise<WithBody[]> {
  if (rows.length === 0) return []
  const found = await prisma.$queryRaw<{ id: number; html: string; entrySlug: string }[]>`
    SELECT id, html, entry_slug(id, slug, feed_slug) AS "entrySlug" FROM posts WHERE id = ANY (ARRAY(
      SELECT post_id FROM visible_listings WHERE post_id = ANY (${rows.map(({ id }) => id)}::int[])
    ))`
  const bodies = new Map(found.map(({ id, ...body }) => [id, body]))
  return rows.flatMap(({ id, post }) => {
    const body = bodies.get(id)
    return body ? { ...post, ...body } : []
  })
}
