// What the JSON columns hold. Publishing writes these shapes and reading relies on them.

import type { Labels } from './languages/labels.ts'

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

/** One of `sites.links` or `sites.menu`. */
export type SiteLink = {
  label: string
  url: string
}

/** What is known of an author or a tag besides the name. */
export type Profile = {
  /** Plain text, with a blank line between paragraphs. */
  about: string
  picture: Cover | null
  links: SiteLink[]
}

/** `sites.profiles`, by slug. */
export type Profiles = Record<'author' | 'tag', Record<string, Profile>>

/** The settings in `sites`. */
export type Site = {
  title: string
  description: string
  author: string | null
  language: string
  timezone: string
  pageSize: number
  links: SiteLink[]
  /** Null means the pages, then Tags, Authors and Archive. */
  menu: SiteLink[] | null
  logo: Cover | null
  icon: Cover | null
  /** The address of the author's style sheet. */
  css: string | null
  /** `#rrggbb`. */
  accent: string | null
  font: 'serif' | 'sans'
  /** Those that the author replaced. */
  labels: Partial<Labels>
  comments: boolean
  views: 'private' | 'public' | 'off'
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
  menu: null,
  logo: null,
  icon: null,
  css: null,
  accent: null,
  font: 'serif',
  labels: {},
  comments: false,
  views: 'private',
}
