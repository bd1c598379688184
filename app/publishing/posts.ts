import { vacatedMark } from '#app/content/slug.ts'
import { forgetQueries } from './forget-queries.ts'
import type { PostRow } from './post-row.ts'
import type { Transaction } from './transaction.ts'

// No statement is sent without rows to write, since any write makes every server empty its cache.

const separator = '\x1f'

/** Adds the rows that have no id, and replaces those that have. */
export async function writePosts(
  db: Transaction,
  rows: PostRow[],
  language: string,
): Promise<void> {
  if (rows.length === 0) return
  const replaced = rows.flatMap(({ id }) => id ?? [])
  if (replaced.length > 0) {
    await keepReplacedTexts(db, rows)
    await db.$executeRaw`
      WITH tags AS (DELETE FROM post_tags WHERE post_id = ANY (${replaced}::int[])),
        authors AS (DELETE FROM post_authors WHERE post_id = ANY (${replaced}::int[]))
      DELETE FROM post_assets WHERE post_id = ANY (${replaced}::int[])`
  }

  // PostgreSQL parses JSON slowly, so the long texts go beside it, parted by a character that none holds.
  const details = JSON.stringify(rows.map(({ html, words, markdown, ...rest }) => rest))
  const joined = (field: 'html' | 'words') =>
    rows.map((row) => row[field].replaceAll(separator, '')).join(separator)
  await db.$executeRaw`
    WITH given AS MATERIALIZED (
      SELECT coalesce(id, nextval('posts_id_seq'))::int AS post_id, *
      FROM ROWS FROM (
        string_to_table(${joined('html')}::text, ${separator}::text),
        string_to_table(${joined('words')}::text, ${separator}::text),
        unnest(${rows.map(({ markdown }) => markdown ?? null)}::text[]),
        jsonb_to_recordset(${details}::text::jsonb) AS (
          id int, slug text, status post_status, origin post_origin, title text, excerpt text,
          headings jsonb, cover jsonb, language text, "readingMinutes" int, "publishedAt" timestamptz,
          "updatedAt" timestamptz, "previewLabel" text, source text, fingerprint text, manifest jsonb,
          "titleWords" text, tags text[], authors text[], assets text[], canonical text,
          "allowsComments" boolean, provenance jsonb, keeper keeper, "fileDigest" text, "ownerId" text,
          "feedSlug" text
        )
      ) AS given (html, words, markdown)
    ), written AS (
      INSERT INTO posts (
        id, slug, status, origin, title, excerpt, html, headings, cover, language, reading_minutes,
        published_at, updated_at, preview_label, source, fingerprint, manifest, canonical, allows_comments,
        markdown, provenance, keeper, file_digest, owner_id, feed_slug, search_words
      )
      SELECT post_id, slug, status, origin, title, excerpt, coalesce(html, ''), headings, cover, language,
        "readingMinutes", "publishedAt", "updatedAt", "previewLabel", source, fingerprint, manifest, canonical,
        coalesce("allowsComments", true), markdown, provenance, coalesce(keeper, 'folder'), "fileDigest",
        "ownerId", "feedSlug",
        setweight(to_tsvector(config, "titleWords"), 'A') || to_tsvector(config, coalesce(words, ''))
      FROM given, search_config(${language}) AS config
      ON CONFLICT (id) DO UPDATE SET
        slug = excluded.slug, status = excluded.status, origin = excluded.origin, title = excluded.title,
        excerpt = excluded.excerpt, html = excluded.html, headings = excluded.headings, cover = excluded.cover,
        language = excluded.language, reading_minutes = excluded.reading_minutes,
        published_at = excluded.published_at, updated_at = excluded.updated_at,
        preview_label = excluded.preview_label, fingerprint = excluded.fingerprint,
        manifest = excluded.manifest, search_words = excluded.search_words, canonical = excluded.canonical,
        allows_comments = excluded.allows_comments, markdown = excluded.markdown,
        provenance = excluded.provenance, keeper = excluded.keeper,
        source = coalesce(excluded.source, posts.source),
        file_digest = coalesce(excluded.file_digest, posts.file_digest),
        owner_id = coalesce(excluded.owner_id, posts.owner_id),
        feed_slug = coalesce(excluded.feed_slug, posts.feed_slug)
    ), tagged AS (
      INSERT INTO post_tags (post_id, tag_id, position)
      SELECT post_id, (SELECT id FROM tags WHERE slug = label), place - 1
      FROM given, unnest(given.tags) WITH ORDINALITY AS labels (label, place)
    ), signed AS (
      INSERT INTO post_authors (post_id, author_id, position)
      SELECT post_id, (SELECT id FROM authors WHERE slug = label), place - 1
      FROM given, unnest(given.authors) WITH ORDINALITY AS labels (label, place)
    )
    INSERT INTO post_assets (post_id, asset_path) SELECT post_id, unnest(given.assets) FROM given`
  forgetQueries()
}

async function keepReplacedTexts(db: Transaction, rows: PostRow[]): Promise<void> {
  await db.$executeRaw`
    INSERT INTO versions (post_id, markdown, provenance, assets, writer)
    SELECT id, posts.markdown, provenance, ARRAY(SELECT asset_path FROM post_assets WHERE post_id = id), keeper
    FROM unnest(${rows.map(({ id }) => id ?? null)}::int[], ${rows.map(({ markdown }) => markdown ?? null)}::text[])
      AS given (id, markdown)
    JOIN posts USING (id) WHERE posts.markdown <> given.markdown`
}

type Withdrawals = Record<'archived' | 'deleted' | 'vacating', { id: number }[]>

export async function withdrawPosts(
  db: Transaction,
  { archived, deleted, vacating }: Withdrawals,
): Promise<void> {
  const ids = (posts: { id: number }[]) => posts.map(({ id }) => id)
  if (deleted.length > 0) {
    await db.$executeRaw`
      WITH versions AS (DELETE FROM versions WHERE post_id = ANY (${ids(deleted)}::int[]))
      DELETE FROM posts WHERE id = ANY (${ids(deleted)}::int[])`
  }
  if (archived.length > 0) {
    await db.$executeRaw`UPDATE posts SET status = 'archived' WHERE id = ANY (${ids(archived)}::int[])`
  }
  if (vacating.length > 0) {
    await db.$executeRaw`UPDATE posts SET slug = ${vacatedMark}::text || id WHERE id = ANY (${ids(vacating)}::int[])`
  }
}
