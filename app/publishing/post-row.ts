import { searchWords } from '#app/content/search-words.ts'
import type { Cover, Heading } from '#app/content/stored-shapes.ts'
import type { Facts } from '#app/rendering/front-matter/read-post.ts'
import type { Rendered } from '#app/rendering/markdown/render.ts'
import type { Linked } from '#app/rendering/media/link-post.ts'
import type { Provenance } from '#app/rendering/provenance.ts'

/** What a writer decides about a post: where it stands, and whether and when it is out. */
type Standing = {
  id?: number
  slug: string
  status: 'draft' | 'published'
  origin: 'author' | 'sample' | 'generated'
  publishedAt: Date
  updatedAt?: Date
  previewLabel?: string | null
  /** Left out, these four stay as they are. */
  source?: string
  fileDigest?: string
  ownerId?: string
  feedSlug?: string
  fingerprint?: string
  keeper?: 'folder' | 'editor'
  /** The text that it replaces is kept as a version. */
  markdown?: string
  provenance?: Provenance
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
  canonical?: string
  allowsComments?: boolean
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
  canonical: facts.canonical,
  allowsComments: facts.allowsComments,
  readingMinutes: rendered.readingMinutes,
  titleWords: searchWords(facts.title.slice(0, indexedTitleLength)),
  words: rendered.words,
  tags: facts.tags.map(({ slug }) => slug),
  authors: facts.authors.map(({ slug }) => slug),
  assets: linked.assets,
})
