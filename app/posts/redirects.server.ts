import { postPath } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from './ask.server.ts'
import { text } from './inputs.server.ts'

/** Where other engines keep their feed. Its subscribers should not be lost in the move. */
const OLD_FEED = /^(?:\/(?:blog|posts|news|feed))?\/(feed|rss|atom|(?:feed|rss2?|atom|index)\.xml)$/

/** Where the post or feed that once lived at `url` is now, if it is visible. */
export async function movedTo(url: string): Promise<string | null> {
  const path = text.parse(redirectPath(url))
  const slug = await ask<string | null>(
    prisma,
    sql`SELECT to_json(slug) FROM redirects JOIN posts ON id = post_id
      WHERE path = ${path} AND EXISTS (SELECT FROM visible_listings WHERE post_id = id)`,
  )
  if (slug) return postPath(slug)
  const feed = OLD_FEED.exec(path)?.[1]
  return feed ? (feed.startsWith('atom') ? '/atom.xml' : '/rss.xml') : null
}
