import { postPath } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from './ask.server.ts'
import { text } from './inputs.server.ts'
import { movedList } from './old-lists.server.ts'

/** Where the post, list or feed that once lived at `url` is now, if it is visible. */
export async function movedTo(url: string): Promise<string | null> {
  const path = text.parse(redirectPath(url))
  const slug = await ask<string | null>(
    prisma,
    sql`SELECT to_json(slug) FROM redirects JOIN posts ON id = post_id
      WHERE path = ${path} AND EXISTS (SELECT FROM visible_listings WHERE post_id = id)`,
  )
  if (!slug) return movedList(url)
  // A link to a comment still opens that comment's page.
  const comment = /[?&](comment=\d+)/.exec(url)?.[1]
  return postPath(slug) + (comment ? `?${comment}` : '')
}
