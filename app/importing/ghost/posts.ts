import { FolioError } from '#app/folio-error.ts'
import { plainText } from '../html/plain-text.ts'
import { type OldPost, publicName } from '../old-blog.ts'
import { withoutSiteUrl } from './body.ts'
import type { Related } from './related.ts'
import { asText, isTrue, type Row } from './rows.ts'

export function postOf(own: Row, related: Related): OldPost {
  const row = { ...related.where('posts_meta', 'post_id', own.id)[0], ...own }
  const linked = (table: string, column: string) =>
    related.where(table, 'post_id', own.id).map((link) => link[column])

  // Until Ghost 1.22 a post had one author, in a column of its own.
  const authorIds = linked('posts_authors', 'author_id')
  const authors = (authorIds.length > 0 ? authorIds : [row.author_id]).flatMap((id) =>
    related.where('users', 'id', id),
  )
  const tags = linked('posts_tags', 'tag_id')
    .flatMap((id) => related.where('tags', 'id', id))
    .filter((tag) => tag.visibility !== 'internal' && !asText(tag.name).startsWith('#'))

  const date = dateOf(row.published_at, related.zone) ?? dateOf(row.created_at, related.zone)
  const slug = asText(row.slug)
  const cover = withoutSiteUrl(asText(row.feature_image ?? row.image))
  const caption = plainText(asText(row.feature_image_caption))
  const permalink = permalinkOf(related.setting('permalinks'), {
    slug,
    id: asText(own.id),
    year: date?.slice(0, 4),
    month: date?.slice(5, 7),
    day: date?.slice(8, 10),
    author: asText(authors[0]?.slug),
    primary_author: asText(authors[0]?.slug),
    primary_tag: asText(tags[0]?.slug) || 'all',
  })
  const isPage = row.type === 'page' || isTrue(row.page)
  return {
    isPage,
    title: asText(row.title).trim(),
    slug,
    date,
    updated: dateOf(row.updated_at, related.zone),
    authors: authors.map((author) => publicName(asText(author.name))),
    tags: tags.map((tag) => asText(tag.name)),
    categories: [],
    excerpt: withoutSiteUrl(asText(row.custom_excerpt)).trim(),
    cover: cover ? { url: cover, alt: asText(row.feature_image_alt), caption } : undefined,
    hidden: whyHidden(row),
    canonical: asText(row.canonical_url),
    paths: slug ? [...new Set([...(isPage ? [] : [permalink]), `/${slug}/`])] : [],
  }
}

function whyHidden(row: Row): string | undefined {
  if (row.status === 'sent' || isTrue(row.email_only)) return 'email-only'
  const isScheduled = row.status === 'scheduled' && dateOf(row.published_at)
  if (row.status !== 'published' && !isScheduled) return 'unpublished'
  // `members`, `paid`, `tiers`, or a filter such as `label:vip`.
  return (row.visibility || 'public') === 'public' ? undefined : 'members-only'
}

const permalinkOf = (pattern: string, parts: Record<string, string | undefined>) =>
  (pattern.startsWith('/') ? pattern : '/:slug/').replace(/:(\w+)/g, (_, name: string) =>
    asText(parts[name]),
  )

/** Ghost's times are UTC: milliseconds, ISO 8601, or the database's form with no zone at all. */
function dateOf(value: unknown, zone = 'UTC'): string | undefined {
  const text = asText(value)
  if (!text || text.startsWith('0000')) return undefined
  try {
    const instant = /^\d{9,}$/.test(text)
      ? Temporal.Instant.fromEpochMilliseconds(Number(text))
      : /:.*[Z+-]/.test(text)
        ? Temporal.Instant.from(text)
        : Temporal.PlainDateTime.from(text).toZonedDateTime('UTC').toInstant()
    return instant.toString(zone === 'UTC' ? {} : { timeZone: zone })
  } catch {
    throw new FolioError(
      `The export has the date “${text}”, which Ghost does not write. Write it as 2020-03-01 09:00:00, in UTC.`,
    )
  }
}
