// A standalone page is a post whose slug begins with a slash, since it stands at the site's root.
// So a page and a post never compete for a name, and a post that becomes a page has only changed its slug.

export const isPage = (slug: string): boolean => slug.startsWith('/')

/** Nearly every slug needs no encoding, and asking is much quicker than doing. */
export const segment = (slug: string): string =>
  /[^\w-]/.test(slug) ? encodeURIComponent(slug) : slug

/** `/posts/hello` for a post, and `/about` for a page. */
export const postPath = (slug: string): string =>
  isPage(slug) ? slug.split('/').map(segment).join('/') : `/posts/${segment(slug)}`

const ownNames =
  /^\/(?:admin|api|archive|assets|atom|authors|cards|feed|healthz|media|pages|posts|rss|search|tags)$/

/** The slug itself, or the one that a page gets in place of a name of Folio's own. */
export const unreserved = (slug: string): string => (ownNames.test(slug) ? `${slug}-page` : slug)
