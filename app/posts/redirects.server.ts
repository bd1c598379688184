import { prisma } from '#app/database/prisma.server.ts'
import { redirectPath } from '#app/database/redirect-path.ts'
import { ask, sql } from './ask.server.ts'
import { text } from './inputs.server.ts'
import { postPath } from './paths.ts'

/** Where the post that once lived at `url` is now, if it is visible. */
export async function movedTo(url: string): Promise<string | null> {
  const slug = await ask<string | null>(
    prisma,
    sql`SELECT to_json(slug) FROM redirects JOIN visible_posts ON id = post_id
      WHERE path = ${text.parse(redirectPath(url))}`,
  )
  return slug && postPath(slug)
}
