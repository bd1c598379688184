import { may } from '#app/accounts/permissions.ts'
import { requireAccount, withinReach } from '#app/accounts/session.server.ts'
import { primary } from '#app/database/primary.server.ts'
import { createPager } from '#app/pagination/index.ts'
import { ask, type Sql, sql } from '#app/posts/ask.server.ts'
import { parseQuery } from '#app/posts/search/query.server.ts'
import { tsquery } from '#app/posts/search/source.server.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { mergedSource } from './list-source.server.ts'
import { type ListedEntry, type ListQuery, type PostList, type Shelf, shelves } from './types.ts'

const PAGE_SIZE = 25
const MOST_AUTHORS = 300
/** As for readers, a word that very many published posts have is looked for in the newest. */
const MOST_MATCHES = 1000

type Filter = {
  ownerId?: string
  hidesPages: boolean
  author: { id: number; name: string } | null
  q?: string
}

export async function listPosts({ status, author, q, ...cursors }: ListQuery): Promise<PostList> {
  const account = await requireAccount('posts')
  const { ownerId } = withinReach(account, 'posts')
  const byline = author ? await primary.author.findUnique({ where: { slug: author } }) : null
  const filter: Filter = {
    ownerId,
    hidesPages: !may(account, 'pages'),
    author: author ? (byline ?? { id: 0, name: '' }) : null,
    q: q?.trim(),
  }
  const shelf = shelves.find((name) => name === status) ?? 'all'
  const parts = partsOf(filter, (await publicSite()).language)[shelf]

  const pager = createPager(mergedSource(parts))
  const [places, meta] = await pager.withCursor({ ...cursors, limit: PAGE_SIZE })
  const [entries, authors] = await Promise.all([
    entriesOf(places.map(({ id }) => id)),
    // An author's list is all their own, and other names could tell of other people's drafts.
    ownerId
      ? []
      : primary.author.findMany({
          orderBy: { name: 'asc' },
          take: MOST_AUTHORS,
          omit: { id: true },
        }),
  ])
  return {
    shelf,
    entries,
    authors,
    newer: meta.hasPreviousPage ? meta.startCursor : null,
    older: meta.hasNextPage ? meta.endCursor : null,
  }
}

/** The queries that make up each shelf. Only published posts are many, and `listings` orders those. */
function partsOf(
  { ownerId, hidesPages, author, q }: Filter,
  language: string,
): Record<Shelf, Sql[]> {
  const only = (given: unknown, condition: Sql) => (given ? sql`AND ${condition}` : sql``)
  const owned = only(ownerId, sql`owner_id = ${ownerId}`)
  const list = author ? `author:${author.id}` : 'all'
  const words = parseQuery(q ?? '')
  const [exact, loose] = [tsquery(language, words.exact), tsquery(language, words.loose)]
  const typed = sql`strpos(lower(markdown), lower(${q})) > 0`
  const inCopies = sql`ARRAY(SELECT post_id FROM working_copies WHERE ${typed})`

  // `OFFSET 0` has each of the few posts tried in turn, where the planner might start from the many.
  const signed = only(
    author,
    sql`EXISTS (SELECT FROM post_authors WHERE post_id = id AND author_id = ${author?.id} OFFSET 0)`,
  )
  const matching = only(q, sql`(search_words @@ ${exact} OR id = ANY (${inCopies}))`)
  const isPost = sql`slug NOT LIKE '/%'`
  const few = (where: Sql) => sql`
    SELECT id, published_at AS at FROM posts
    WHERE ${where} ${owned} ${only(hidesPages, isPost)} ${signed} ${matching}`
  const copies = (isBinned: boolean) => sql`
    SELECT post_id AS id, saved_at AS at FROM working_copies
    WHERE is_binned = ${isBinned} AND NOT EXISTS (SELECT FROM posts WHERE id = post_id OFFSET 0)
      ${owned} ${only(author, sql`${author?.name} = ANY (authors)`)} ${only(q, typed)}`

  const out = sql`status = 'published' AND published_at < horizon() AND ${isPost}`
  const found = sql`(SELECT ids FROM search_posts(${exact}, ${loose}, ${[list]}, ${MOST_MATCHES}))`
  const published = ownerId
    ? few(out)
    : q
      ? few(sql`id = ANY (${found}::int[] || ${inCopies}) AND ${out}`)
      : sql`SELECT post_id AS id, published_at AS at FROM visible_listings WHERE list = ${list}`
  const pages = few(
    sql`id = ANY (ARRAY(SELECT post_id FROM visible_listings WHERE list = 'pages'))`,
  )
  const scheduled = few(sql`status = 'published' AND published_at >= horizon()`)
  const drafts = [few(sql`status = 'draft'`), copies(false)]
  return {
    all: [...drafts, scheduled, published, pages],
    draft: drafts,
    scheduled: [scheduled],
    published: [published],
    page: [pages],
    bin: [few(sql`status = 'archived'`), copies(true)],
  }
}

const entriesOf = (ids: number[]) =>
  ask<ListedEntry[]>(
    primary,
    sql`SELECT coalesce(json_agg(entry ORDER BY place), '[]')
    FROM unnest(${ids}::int[]) WITH ORDINALITY AS wanted (wanted_id, place)
    LEFT JOIN LATERAL (SELECT * FROM posts WHERE id = wanted_id OFFSET 0) AS post ON true
    LEFT JOIN working_copies AS copy ON copy.post_id = wanted_id,
    LATERAL (SELECT
      wanted_id AS id,
      left(coalesce(copy.title, post.title), 300) AS title,
      CASE
        WHEN coalesce(post.status = 'archived', copy.is_binned) THEN 'bin'
        WHEN post.status IS DISTINCT FROM 'published' THEN 'draft'
        WHEN post.published_at >= horizon() THEN 'scheduled'
        ELSE 'published'
      END AS status,
      floor(extract(epoch FROM coalesce(post.published_at, copy.saved_at)) * 1000) AS time,
      coalesce(copy.authors, ARRAY(
        SELECT name FROM post_authors JOIN authors ON authors.id = author_id
        WHERE post_id = wanted_id ORDER BY position
      )) AS authors,
      post.slug LIKE '/%' IS TRUE AS "isPage",
      post.keeper = 'folder' IS TRUE AS "isFromFolder",
      copy.post_id IS NOT NULL AS "hasChanges",
      EXISTS (SELECT FROM versions WHERE post_id = wanted_id AND is_conflict OFFSET 0) AS "hasConflict"
    ) AS entry
    WHERE post.id IS NOT NULL OR copy.post_id IS NOT NULL`,
  )
