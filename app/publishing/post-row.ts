import { searchWords } from '#app/content/search-words.ts'
import type { Cover, Heading } from '#app/content/stored-shapes.ts'
import type { Facts } from '#app/rendering/front-matter/read-post.ts'
import type { Rendered } from '#app/rendering/markdown/render.ts'
import type { Linked } from '#app/rendering/media/link-post.ts'

/** What a writer decides about a post: where it stands, and whether and when it is out. */
type Standing = {
  id?: number
  slug: string
  status: 'draft' | 'published'
  origin: 'author' | 'sample' | 'generated'
  publishedAt: Date
  updatedAt?: Date
  previewLabel?: string | null
  source: string
  fingerprint: string
  /** Whatever the writer wants to remember of the post. */
  manifest?: object
}

/** What follows from the post's text. */
type Content = {
  title: string
  excerpt: string
  html: string
  headings: Heading[]
  cover?: Cover
  language?: string
  readingMinutes: number
  /** As `searchWords` gives them. */
  titleWords: string
  words: string
  /** Slugs and paths of rows that exist. */
  tags: string[]
  authors: string[]
  assets: string[]
}

export type PostRow = Standing & Content

const indexedTitleLength = 2000

export const contentOf = (facts: Facts, rendered: Rendered, linked: Linked): Content => ({
  title: facts.title,
  excerpt: rendered.excerpt,
  html: linked.html,
  headings: rendered.headings,
  cover: linked.cover,
  language: facts.language ?? rendered.language,
  readingMinutes: rendered.readingMinutes,
  titleWords: searchWords(facts.title.slice(0, indexedTitleLength)),
  words: rendered.words,
  tags: facts.tags.map(({ slug }) => slug),
  authors: facts.authors.map(({ slug }) => slug),
  assets: linked.assets,
})
