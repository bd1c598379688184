import type { Warning } from '#app/rendering/warning.ts'
import type { PostFile } from '../folder/find-posts.ts'
import type { FileFacts, ReadFile } from '../read-file.ts'

/** `posts.manifest`: what a later seed needs in order to leave the file unopened. */
export type Manifest = {
  /** Of the file's bytes alone, by which a moved file is recognised. */
  digest: string
  facts: FileFacts
  references: [path: string, stamp: string][]
  /** From rendering the text. Those from the front matter are among the facts. */
  warnings: Warning[]
  formerSlugs: string[]
}

export type StoredPost = {
  id: number
  slug: string
  title: string
  status: 'draft' | 'published' | 'archived'
  origin: 'author' | 'sample'
  publishedAt: number
  previewLabel: string | null
  hasComments: boolean
  /** These three are null for a row that no seed wrote. */
  source: string | null
  fingerprint: string | null
  manifest: Manifest | null
  /** Null unless the editor keeps the post. */
  edited: Edited | null
}

type Edited = {
  markdown: string
  fileDigest: string | null
  redirects: string[]
  tags: string[]
  authors: string[]
  /** Whether a text of its file still waits to be looked at. */
  hasConflict: boolean
}

export type EditedPost = StoredPost & { edited: Edited }

/** A file that holds a post. `read` is there if the file had to be opened. */
export type Candidate = {
  file: PostFile
  digest: string
  fingerprint: string
  facts: FileFacts
  read?: ReadFile
}

/** A post as it is to stand after this seed. */
export type PlannedPost = Candidate & {
  stored?: StoredPost
  slug: string
  formerSlugs: string[]
  state: 'public' | 'scheduled' | 'draft'
  /** When the author wants it out. A preview shows it earlier, at `publishedAt`. */
  date: number
  status: 'draft' | 'published'
  publishedAt: number
  previewLabel: string | null
}
