import { stringify } from 'yaml'
import { oneLine, withoutControls } from '#app/content/clean-text.ts'
import { languageTag } from '#app/content/language-tag.ts'
import type { OldBlog } from './old-blog.ts'
import type { Place } from './places.ts'

/** The text of a post's `index.md`. */
export function postFile(
  { post, slug, aliases }: Place,
  cover: string | undefined,
  body: string,
): string {
  const wasUpdated = Date.parse(post.updated ?? '') > Date.parse(post.date ?? '')
  const frontMatter = yaml({
    // With neither title nor body, the seed would take the file for a stub.
    title: oneLine(post.title) || (body ? '' : 'Untitled'),
    type: post.isPage && 'page',
    slug,
    date: post.date,
    updated: wasUpdated && post.updated,
    draft: !!post.hidden,
    authors: names(post.authors),
    tags: names(post.tags),
    categories: names(post.categories),
    excerpt: oneLine(post.excerpt),
    cover,
    cover_alt: oneLine(post.cover?.alt ?? ''),
    // The site does not show it, but it is often the photographer's credit.
    cover_caption: post.cover?.caption,
    canonical: /^https?:\/\//i.test(post.canonical ?? '') && post.canonical,
    aliases,
  })
  const closed = post.isClosed && !post.isPage ? 'comments: false\n' : ''
  const braces = /\{[{%#]/.test(body) ? 'render_with_liquid: false\n' : ''
  return `---\n${frontMatter}${closed}${braces}---\n${body && `\n${withoutControls(body)}`}`
}

/** The text of `site.yml`, or nothing if the export says nothing of the site. */
export function siteFile({
  title = '',
  description = '',
  language = '',
  timezone,
}: OldBlog['site']): string {
  return yaml({
    title: oneLine(title),
    description: oneLine(description),
    language: languageTag(language),
    timezone,
  })
}

const names = (list: string[]) => [...new Set(list.map(oneLine))].filter(Boolean)

/** Of the fields that have a value. */
function yaml(fields: Record<string, string | string[] | boolean | undefined>): string {
  const given = Object.entries(fields).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value,
  )
  return given.length > 0 ? stringify(Object.fromEntries(given), { lineWidth: 0 }) : ''
}
