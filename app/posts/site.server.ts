import { defaultSite, type Site } from '#app/content/stored-shapes.ts'
import { prisma } from '#app/database/prisma.server.ts'
import { readSettings } from '#app/settings.server.ts'
import { ask, sql } from './ask.server.ts'
import type { PublicSite } from './types.ts'

const FRESH_MS = 100

/** The state of the site. `stamp` changes with every write, and when a post's time comes. */
export type Edition = { stamp: string; site: PublicSite }

const { siteUrl } = readSettings()
let latest: { edition: Promise<Edition>; freshUntil: number } | undefined

/** Asks the database at most ten times a second, however many requests there are, and idle never. */
export function currentEdition(): Promise<Edition> {
  if (latest && performance.now() < latest.freshUntil) return latest.edition
  const asked = { edition: readEdition(), freshUntil: Number.POSITIVE_INFINITY }
  const settle = () => {
    asked.freshUntil = performance.now() + FRESH_MS
  }
  asked.edition.then(settle, settle)
  latest = asked
  return asked.edition
}

export const publicSite = async (): Promise<PublicSite> => (await currentEdition()).site

async function readEdition(): Promise<Edition> {
  const { stamp, site } = await ask<{ stamp: string; site: Site | null }>(
    prisma,
    sql`json_build_object(
      'stamp', concat(
        (SELECT writer FROM revisions), (SELECT max(published_at) FROM visible_listings WHERE list = 'all')
      ),
      'site', (SELECT site FROM (
        SELECT title, description, author, language, timezone, page_size AS "pageSize", links,
          menu, logo, icon, css, accent, font, labels, comments, views
        FROM sites LIMIT 1
      ) AS site)
    )`,
  )
  return { stamp, site: { ...(site ?? defaultSite), url: siteUrl } }
}
