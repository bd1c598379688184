import { defaultSite, type Profile, type Profiles, type Site } from '#app/content/stored-shapes.ts'
import { prisma } from '#app/database/prisma.server.ts'
import { readSettings } from '#app/settings.server.ts'
import { ask, type Sql, sql } from './ask.server.ts'
import { type Contents, type PublicSite, toPublicSite } from './public-site.ts'
import type { Term, TermKind } from './types.ts'

const FRESH_MS = 100

/** The state of the site. `stamp` changes with every write, and when a post's time comes. */
export type Edition = { stamp: string; site: PublicSite; profiles?: Profiles }

const { siteUrl } = readSettings()
let latest: { edition: Promise<Edition>; freshUntil: number } | undefined
let known: Edition | undefined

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

/** For error pages, which have to be worded while the database is down. */
export const lastPhrasebook = () => known?.site.phrasebook

export type ProfiledTerm = Term & { profile?: Profile }

/** A tag or author with what `tags.yml` or `authors.yml` says of it. */
export async function withProfile(kind: TermKind, term: Term): Promise<ProfiledTerm> {
  const profiles = (await currentEdition()).profiles?.[kind] ?? {}
  return Object.hasOwn(profiles, term.slug) ? { ...term, profile: profiles[term.slug] } : term
}

const newestIn = (list: Sql) =>
  sql`(SELECT max(published_at) FROM visible_listings WHERE list = ${list})`

const stamp = sql`concat(
  (SELECT writer FROM revisions), ${newestIn(sql`'all'`)}, ${newestIn(sql`'pages'`)}
)`

const hasVisible = (table: Sql, kind: TermKind) =>
  sql`EXISTS (SELECT FROM ${table} WHERE ${newestIn(sql`concat(${kind}::text, ':', ${table}.id)`)} IS NOT NULL)`

type Stored = { stamp: string; site: Site | null; profiles: Profiles | null; contents: Contents }

/** Only the stamp is read until it changes. */
async function readEdition(): Promise<Edition> {
  if (known && known.stamp === (await ask(prisma, sql`to_json(${stamp})`))) return known

  const stored = await ask<Stored>(
    prisma,
    sql`json_build_object(
      'stamp', ${stamp},
      'site', (SELECT site FROM (
        SELECT title, description, author, language, timezone, page_size AS "pageSize", links,
          menu, logo, icon, css, accent, font, labels, comments, views
        FROM sites LIMIT 1
      ) AS site),
      'profiles', (SELECT profiles FROM sites LIMIT 1),
      'contents', json_build_object(
        'pages', ARRAY(
          SELECT json_build_object('slug', slug, 'title', title) FROM visible_pages ORDER BY slug COLLATE "C"
        ),
        'tags', ${hasVisible(sql`tags`, 'tag')},
        'authors', ${hasVisible(sql`authors`, 'author')},
        'archive', ${newestIn(sql`'all'`)} IS NOT NULL
      )
    )`,
  )
  const site = toPublicSite(stored.site ?? defaultSite, stored.contents, siteUrl)
  known = { stamp: stored.stamp, site, profiles: stored.profiles ?? undefined }
  return known
}
