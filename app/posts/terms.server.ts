import { prisma } from '#app/database/prisma.server.ts'
import { ask, askForText, sql } from './ask.server.ts'
import { Batcher } from './batcher.server.ts'
import { pageNumber, positionOf } from './page-position.server.ts'
import type { CountedTerm, NoSuchPage, Term, TermKind, TermPage } from './types.ts'

const TERMS_ON_A_PAGE = 200

const tables = { tag: sql`tags`, author: sql`authors` }
const orders = { name: sql`slug COLLATE "C"`, count: sql`count DESC, slug COLLATE "C"` }

type Order = keyof typeof orders

type FoundTerm = { key: string; term: Term } | null

const fetchTerms = (kind: TermKind, slugs: string[]) =>
  askForText(
    prisma,
    sql`SELECT json_agg((
        SELECT json_build_object('key', key, 'term', json_build_object('name', name, 'slug', slug))
        FROM (SELECT *, concat(${kind}::text, ':', id) AS key FROM ${tables[kind]} WHERE slug = wanted) AS term
        WHERE (SELECT min(published_at) FROM visible_listings WHERE list = key) IS NOT NULL
      ) ORDER BY turn)
      FROM unnest(${slugs}::text[]) WITH ORDINALITY AS asked (wanted, turn)`,
  )

const termFinder = (kind: TermKind) =>
  new Batcher<string, FoundTerm>((slugs) => fetchTerms(kind, slugs), JSON.parse)

const finders = { tag: termFinder('tag'), author: termFinder('author') }

/** A tag or author with the key of its list, provided that it has a visible post. */
export const findTerm = (kind: TermKind, slug: string) => finders[kind].ask(slug)

/** Terms that have visible posts, with counts that are kept rather than counted. */
export const countedTerms = (kind: TermKind, order: Order, offset: number, limit: number) =>
  ask<{ total: number; terms: CountedTerm[] }>(
    prisma,
    sql`WITH terms AS (
        SELECT name, slug, size AS count
        FROM list_sizes JOIN ${tables[kind]} ON list = concat(${kind}::text, ':', id)
      )
      SELECT json_build_object(
        'total', (SELECT count(*) FROM terms),
        'terms', ARRAY(SELECT terms FROM terms ORDER BY ${orders[order]} OFFSET ${offset} LIMIT ${limit})
      )`,
  )

export async function termPage(request: {
  kind: TermKind
  page: string
  order: Order
}): Promise<TermPage | NoSuchPage> {
  const page = pageNumber(request.page)
  const offset = ((page ?? 1) - 1) * TERMS_ON_A_PAGE
  const { total, terms } = await countedTerms(request.kind, request.order, offset, TERMS_ON_A_PAGE)
  const position = positionOf(page, TERMS_ON_A_PAGE, total)
  return position.found ? { ...position, terms } : position
}
