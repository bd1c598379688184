// What the JSON columns hold. Publishing writes these shapes and reading relies on them.

/** One of `posts.headings`, for the table of contents. */
export type Heading = {
  id: string
  /** Plain text. */
  text: string
  /** 2 for an `<h2>`. */
  level: number
}

/** `posts.cover`. An image on another host has no known size and no smaller versions. */
export type Cover = {
  src: string
  alt: string
  width?: number
  height?: number
  srcset?: string
}

/** One of `sites.links`. */
export type SiteLink = {
  label: string
  url: string
}

/** The row in `sites`. */
export type Site = {
  title: string
  description: string
  author: string | null
  language: string
  timezone: string
  pageSize: number
  links: SiteLink[]
}

/** The site as it stands where `site.yml` is silent, or nothing was seeded yet. */
export const defaultSite: Site = {
  title: 'Folio',
  description: '',
  author: null,
  language: 'en',
  timezone: 'UTC',
  pageSize: 10,
  links: [],
}
