// The plain data that the read side hands to pages. Dates are ISO strings in UTC.

import type { Cover, Heading } from '#app/content/stored-shapes.ts'

export type { PublicSite } from './public-site.ts'
export type { Cover, Heading }

/** Tags and authors are both terms: a name that gathers posts into a list. */
export type TermKind = 'tag' | 'author'
export type Term = { name: string; slug: string }
export type CountedTerm = Term & { count: number }

export type PostSummary = {
  slug: string
  title: string
  excerpt: string
  publishedAt: string
  updatedAt: string | null
  readingMinutes: number
  /** Null means the site's language. */
  language: string | null
  cover: Cover | null
  /** Under `bun dev`, why the real site would hide this post: "Draft". */
  previewLabel: string | null
  tags: Term[]
  authors: Term[]
}

export type FullPost = PostSummary & {
  id: number
  html: string
  headings: Heading[]
  /** Where the post first appeared, if on another site. */
  canonical: string | null
  /** False where the post itself closes its comments. */
  allowsComments: boolean
}

export type PostPage = {
  post: FullPost
  older: PostSummary | null
  newer: PostSummary | null
  related: PostSummary[]
}

/** Which posts a list holds. Every list runs newest first. A month is one of the site's zone. */
export type ListName =
  | { kind: 'all' }
  | { kind: TermKind; slug: string }
  | { kind: 'month'; year: number; month: number }

/** Where a page stands: "Posts `from`–`to` of `total`". An empty list has one page, from 0 to 0. */
export type PagePosition = {
  page: number
  pageCount: number
  from: number
  to: number
  total: number
}

/** A page number that was malformed or out of range. */
export type NoSuchPage = { found: false; pageCount: number }

export type ListPage = PagePosition & {
  found: true
  /** The list's tag or author. */
  term: Term | null
  posts: PostSummary[]
}

export type FeedBatch = {
  term: Term | null
  posts: PostSummary[]
  /** How many posts of the list are newer than this batch. */
  offset: number
  total: number
  hasNewer: boolean
  hasOlder: boolean
  startCursor: string | null
  endCursor: string | null
}

export type TermPage = PagePosition & { found: true; terms: CountedTerm[] }

export type ArchiveYear = {
  year: number
  count: number
  months: { month: number; count: number }[]
}

/** A run of plain text, marked when it matches the query. */
export type Fragment = { text: string; marked: boolean }

type SearchHit = { post: PostSummary; title: Fragment[]; snippet: Fragment[] }

export type SearchPage = PagePosition & {
  found: true
  hits: SearchHit[]
  /** More posts match than `total`: only the newest were ranked and counted. */
  capped: boolean
}
