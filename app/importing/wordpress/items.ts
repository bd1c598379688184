import { percentDecoded } from '#app/content/file-paths.ts'
import { plainText, plainTitle } from '../html/plain-text.ts'
import { type Element, textOf } from '../html/tree.ts'
import type { OldPost } from '../old-blog.ts'
import { contentOf, entries, field } from '../xml.ts'
import { itemDate } from './dates.ts'
import { metaValues } from './wxr.ts'

const typeNames = new Map([
  ['attachment', 'attachment page'],
  ['nav_menu_item', 'menu item'],
  ['revision', 'revision'],
])

/** What the summary calls an item that is not imported, or nothing for a post or page that is. */
export function leftOutAs(item: Element): string | undefined {
  const type = field(item, 'wp:post_type') || 'post'
  const status = field(item, 'wp:status')
  if (type !== 'post' && type !== 'page') return typeNames.get(type) ?? `“${type}” item`
  if (status === 'trash') return `trashed ${type}`
  return status === 'auto-draft' ? 'automatic draft' : undefined
}

const canonicalKeys = ['_yoast_wpseo_canonical', 'rank_math_canonical_url']

/** A post as its own item describes it. Its author is still a login, and it has no cover yet. */
export function postOf(item: Element): OldPost {
  const slug = percentDecoded(field(item, 'wp:post_name'))
  const date = itemDate(item, 'wp:post_date')
  return {
    // Before WordPress 2.1, a page was a post with a status of its own.
    isPage: field(item, 'wp:post_type') === 'page' || field(item, 'wp:status') === 'static',
    title: plainTitle(field(item, 'title')),
    slug,
    date,
    updated: itemDate(item, 'wp:post_modified'),
    authors: [field(item, 'dc:creator')],
    tags: terms(item, 'post_tag', 'tag'),
    categories: terms(item, 'category', undefined),
    excerpt: plainText(
      field(item, 'excerpt:encoded').replace(/\[\/?(wp_)?caption\b[^\]]*\]/g, ' '),
    ),
    hidden: whyHidden(item, date),
    canonical: canonicalKeys.flatMap((key) => metaValues(item, key)).find(Boolean),
    isClosed: field(item, 'wp:comment_status') === 'closed',
    paths: pathsOf(item, slug),
  }
}

/** WXR 1.0 lists each term twice, once without a domain, and calls a tag's domain `tag`. */
function terms(item: Element, ...domains: (string | undefined)[]): string[] {
  const listed = entries(item, 'category').filter((term) => domains.includes(term.attrs.domain))
  return [...new Set(listed.map((term) => plainTitle(contentOf(term))))].filter(Boolean)
}

// How Jetpack and the common membership plugins close a post, or a part of it, to the public.
const membersBlock =
  /<!-- wp:(jetpack\/paywall|premium-content\/|pmpro\/membership|memberpress\/protected)/
const membersShortcode =
  /\[(members?(?:_access|_logged_in|_only|ship)?|restrict|private|logged[_-]?in|mepr-(?:active|show)|s2If|swpm_protected|wcm_restrict)[\s\]]/gi

function whyHidden(item: Element, date?: string): string | undefined {
  const status = field(item, 'wp:status')
  if (status === 'private' || status === 'pending') return status
  const isOut = status === 'publish' || status === 'static' || (status === 'future' && date)
  if (!isOut) return 'unpublished'
  // A password may be nothing but spaces.
  if (/\S|^ +$/.test(textOf(entries(item, 'wp:post_password')))) return 'password-protected'

  const body = field(item, 'content:encoded')
  const restricted =
    metaValues(item, '_jetpack_newsletter_access').some(
      (access) => access && access !== 'everybody',
    ) ||
    metaValues(item, '_members_access_role').some(Boolean) ||
    membersBlock.test(body) ||
    new Set(body.matchAll(membersShortcode).map(([, name]) => name))
      .values()
      .some((name) => body.includes(`[/${name}]`))
  return restricted ? 'members-only' : undefined
}

function pathsOf(item: Element, slug: string): string[] {
  const link = URL.parse(field(item, 'link'))
  const permalink =
    link && !link.search && link.pathname !== '/' ? percentDecoded(link.pathname) : undefined
  const at = slug && permalink ? permalink.lastIndexOf(slug) : -1
  const renamed = metaValues(item, '_wp_old_slug').map(
    (old) =>
      permalink &&
      old &&
      at >= 0 &&
      permalink.slice(0, at) + percentDecoded(old) + permalink.slice(at + slug.length),
  )
  const id = field(item, 'wp:post_id')
  return [permalink, ...renamed, /^\d+$/.test(id) && `/?p=${id}`].filter(
    (path): path is string => !!path,
  )
}
