// The plain data that the editor and the server exchange. Times are ISO strings in UTC.

import type { FullPost } from '#app/posts/types.ts'

/** What the form shows of a post's front matter. An empty value is one that the text does not set. */
export type Details = {
  title: string
  slug: string
  date: string
  tags: string[]
  authors: string[]
  summary: string
  cover: string
  coverAlt: string
  isPage: boolean
}

/** An exact text in its two parts, and what the first one says. */
export type Text = { head: string; body: string; details: Details }

/** A text as the editor holds it: the front matter as it was opened, and what the form has changed. */
export type Draft = { head: string; body: string; changes: Partial<Details> }

export type Status = 'draft' | 'scheduled' | 'published' | 'bin'

/** A text that lost its place to the present one, and that nobody has looked at yet. */
export type Conflict = { versionId: number; isFromFolder: boolean }

export type OpenPost = Text & {
  /** Null until a new post is first saved. */
  id: number | null
  /** Names the stored text, so that a later save can say which one it continues. */
  stamp: string
  status: Status
  /** Where and when readers find it, once it has been published. */
  path: string | null
  publishedAt: string | null
  /** Whether the text is newer than the one that readers get. */
  hasChanges: boolean
  /** Why it cannot be changed here. */
  lock: 'folder' | 'generated' | 'unseeded' | null
  /** Its file in the folder, if it came from one. */
  source: string | null
  previewPath: string | null
  conflict: Conflict | null
}

export type Save = Draft & {
  id: number | null
  /** The stamp of the last text that the server gave or took. */
  base: string
  /** This tab, and then any closed one whose text it took over. */
  tabs: string[]
  turn: number
}

export type Saved = Pick<OpenPost, 'stamp' | 'hasChanges' | 'conflict'> & { id: number }

/** `notes` say what did not go as the author may have meant. */
export type Preview = { post: FullPost; notes: string[] }

export type Published = { post: OpenPost; notes: string[] }

export type VersionEntry = { id: number; savedAt: string; by: string; isConflict: boolean }

/** Without a version's id, the text that was last published or seeded. */
export type VersionName = { id: number; versionId: number | null }

export type Comparison = { theirs: string; ours: string }

export const shelves = ['all', 'draft', 'scheduled', 'published', 'page', 'bin'] as const

export type Shelf = (typeof shelves)[number]

/** As the address spells it. */
export type ListQuery = {
  status?: string
  author?: string
  q?: string
  after?: string
  before?: string
}

export type ListedEntry = {
  id: number
  title: string
  status: Status
  /** Its date in milliseconds, or for a new draft its last save. */
  time: number
  authors: string[]
  isPage: boolean
  isFromFolder: boolean
  hasChanges: boolean
  hasConflict: boolean
}

export type PostList = {
  shelf: Shelf
  entries: ListedEntry[]
  /** The cursors of the pages on either side. */
  newer: string | null
  older: string | null
  authors: { slug: string; name: string }[]
}
