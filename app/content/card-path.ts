import { isPage, postPath } from './post-path.ts'

/** The address of the social card of a post or a page, or of the site itself. */
export function cardPath(slug?: string): string {
  if (slug === undefined) return '/cards/site.png'
  return `/cards${isPage(slug) ? '/pages' : ''}${postPath(slug)}.png`
}
