// What `folio export` writes beside the texts, and a seed reads again. See docs/exporting.md.

import type { Provenance } from '#app/rendering/provenance.ts'
import type { Site } from './stored-shapes.ts'

/** Nothing in this folder is ever taken for a post. */
export const notesFolder = '_folio'
export const postNotes = `${notesFolder}/posts`
export const siteNote = `${notesFolder}/site.json`
export const workingCopies = `${notesFolder}/working-copies`
export const withdrawnPosts = `${notesFolder}/withdrawn`

/** What a URL in a text leads to. Paths are from the top of the folder. */
export type NotedLink =
  | { post: string }
  | { hidden: true }
  /** While the file is `exported`, it keeps the address that it had under `name` and `digest`. */
  | { file: string; exported: string; name: string; digest: string }

export type NotedLinks = Record<string, NotedLink>

/** What a post's text does not say, as the text is exported byte for byte. */
export type PostNote = {
  slug: string
  /** The slug that the text asks for. Once it asks for another, `slug` no longer counts. */
  wantedSlug: string
  feedSlug?: string
  /** For a text without a date. */
  date?: string
  /** For a draft whose text does not say so. */
  draft?: true
  /** Its old addresses. */
  urls: string[]
  links: NotedLinks
  provenance: Omit<Provenance, 'links'>
}

/** Beside an unpublished text. `of` is the slug of its post, if it has one. */
export type CopyNote = Pick<PostNote, 'links' | 'provenance'> & {
  of?: string
  title: string
  authors: string[]
  isBinned: boolean
}

/** `fallback` is what a generator's config said, for where `site.yml` is silent. */
export type SiteNote = { fallback: Partial<Site>; links: NotedLinks }
