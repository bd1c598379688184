import type { FiledComment } from '#app/rendering/comments-file.ts'
import type { Html } from './html/tree.ts'

/** What every format's reader gives. Bodies come in a second reading, one at a time. */
export type OldBlog = {
  platform: 'WordPress' | 'Ghost'
  site: { title?: string; description?: string; language?: string; timezone?: string }
  /** The addresses of the old site that the export gives, the main one first. */
  urls: string[]
  posts: OldPost[]
  /** Every `#fragment` that a post links to. */
  fragments: Set<string>
  /** The body and comments of each of `posts`, in their order. */
  bodies(): AsyncIterable<{ body: Html[]; comments?: FiledComment[] }>
}

export type OldPost = {
  /** A standalone page, such as About. */
  isPage: boolean
  /** Plain text, as are the names and the excerpt. */
  title: string
  slug: string
  /** ISO 8601, with an offset where the zone is known. */
  date?: string
  updated?: string
  authors: string[]
  tags: string[]
  categories: string[]
  excerpt: string
  cover?: { url: string; alt: string; caption?: string }
  /** Why the public could not read it: `private`, `members-only`. It arrives as a draft. */
  hidden?: string
  /** Where it first appeared, if on another site. */
  canonical?: string
  /** It took no more comments. */
  isClosed?: boolean
  /** The paths at which it answered. */
  paths: string[]
}

/** The first of someone's names that is not an email address, which logins often are. */
export function publicName(...names: (string | undefined)[]): string {
  const given = names.map((name) => name?.trim() ?? '').filter(Boolean)
  return given.find((name) => !/\S@\S/.test(name)) ?? given[0]?.replace(/@\S*/g, '') ?? ''
}
