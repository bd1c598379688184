import { createHmac } from 'node:crypto'
import { keptSecret } from '#app/accounts/secret.ts'
import type { Client } from '#app/database/client.server.ts'
import { SPANS } from './days.ts'
import type { View } from './tally.ts'

/** How many referring sites a day may name for one account. */
export const MOST_SITES = 100

/** Stands for the rest of them. */
export const OTHER_SITES = '*'

const TIMEOUT_MS = 60_000

/**
 * Adds the views whose marks are new today. A reader therefore counts once whichever servers they
 * reach, and so does a batch that is sent twice.
 */
export async function storeViews(db: Client, day: number, views: View[]): Promise<void> {
  const key = await keyOfDay(db, day)
  const marks = views.map(({ postId, reader }) =>
    createHmac('sha256', key).update(`${postId} ${reader}`).digest().readBigInt64BE(),
  )
  // Servers take turns, as two batches would otherwise lock the same rows in different orders.
  const turn = db.$executeRaw`LOCK TABLE view_marks IN EXCLUSIVE MODE`
  const add = db.$executeRaw`
    WITH seen AS MATERIALIZED (
      SELECT mark, post_id, site
      FROM unnest(
        ${marks}::bigint[], ${views.map(({ postId }) => postId)}::int[], ${views.map(({ site }) => site)}::text[]
      ) AS seen (mark, post_id, site)
      WHERE (SELECT true FROM visible_listings WHERE post_id = seen.post_id AND list = 'all')
    ), marked AS (
      INSERT INTO view_marks SELECT ${day}, mark FROM seen ON CONFLICT DO NOTHING RETURNING mark
    ), fresh AS (
      SELECT post_id, site, count(*) AS views FROM seen JOIN marked USING (mark) GROUP BY 1, 2
    ), by_post AS (
      INSERT INTO view_counts
      SELECT span, ${day}::int / span * span, post_id, sum(views)
      FROM fresh, unnest(${SPANS}::int[]) AS span GROUP BY span, post_id
      ON CONFLICT (span, start, post_id) DO UPDATE SET views = view_counts.views + excluded.views
    ), sources AS (
      SELECT coalesce((SELECT owner_id FROM posts WHERE id = post_id), '') AS owner_id, site, sum(views) AS views
      FROM fresh GROUP BY 1, 2
    ), ranked AS (
      -- The sites that today already names come first, and so keep their places.
      SELECT owner_id, site, sources.views, row_number() OVER (
        PARTITION BY owner_id, site IN ('', ${OTHER_SITES}) ORDER BY known.views DESC NULLS LAST, sources.views DESC
      ) AS place
      FROM sources FULL JOIN (SELECT * FROM view_sources WHERE day = ${day}) AS known USING (owner_id, site)
    )
    INSERT INTO view_sources
    SELECT ${day}, owner_id, CASE WHEN place <= ${MOST_SITES} THEN site ELSE ${OTHER_SITES} END, sum(views)
    FROM ranked WHERE views IS NOT NULL GROUP BY 2, 3
    ON CONFLICT (day, owner_id, site) DO UPDATE SET views = view_sources.views + excluded.views`
  await db.$transaction([turn, add], { timeout: TIMEOUT_MS })
}

let latest: { day: number; key: string } | undefined

/** Earlier keys are destroyed with their marks, so nobody can tell afterwards who read what. */
async function keyOfDay(db: Client, day: number): Promise<string> {
  if (latest?.day === day) return latest.key
  const name = `views ${day}`
  await db.secret.deleteMany({ where: { name: { startsWith: 'views ', lt: name } } })
  await db.viewMark.deleteMany({ where: { day: { lt: day } } })
  latest = { day, key: await keptSecret(db, name) }
  return latest.key
}
