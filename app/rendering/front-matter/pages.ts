import { slugify } from '#app/content/slug.ts'
import type { Fields } from './fields.ts'

/** What a generator keeps where a file lies. Among `both`, posts are those with a date. */
export type Place = 'posts' | 'pages' | 'both'

export function isStandalone(fields: Fields, place: Place | undefined, isDated: boolean): boolean {
  const type = fields.text('type')?.toLowerCase()
  if (type === 'page' || type === 'post') return type === 'page'
  if (place === 'posts') return false
  return place === 'pages' || fields.text('layout') === 'page' || (place === 'both' && !isDated)
}

/** A page stays at the address that it chose, as far as that is one name. */
export function pageSlug(fields: Fields, fileName: string): string {
  const chosen = [fields.text('slug'), fields.text('permalink', 'url', 'path')]
    .filter((url) => url && !/[:{]|^(?:true|false)$/.test(url))
    .map((url) =>
      url
        ?.replace(/(?:(?:^|\/)index)?\.html?$/, '')
        .split('/')
        .findLast(Boolean),
    )
  return `/${slugify(chosen.find(Boolean) ?? fileName)}`
}
