// The plain data that comments hand to pages. Dates are ISO strings in UTC.

import type { CommentStatus } from '#app/database/generated/enums.ts'

export type { CommentStatus }

export type PublicComment = {
  id: number
  /** The comment that began the thread, for a reply. */
  replyTo: number | null
  name: string
  website: string | null
  html: string
  isByAuthor: boolean
  postedAt: string
}

/** `next` is the cursor of what follows, if anything does. */
export type CommentBatch = { comments: PublicComment[]; next: string | null }

export type CommentPage = CommentBatch & { page: number; pageCount: number; total: number }

/** What the form holds. `ticket` says when the reader began. */
export type Draft = Record<'name' | 'website' | 'comment' | 'replyTo' | 'ticket', string>

export type Outcome =
  | { status: 'approved'; id: number }
  | { status: 'waiting'; comment: PublicComment }
  | { status: 'refused'; reason: string; draft: Draft }

export type QueuedComment = PublicComment & {
  /** Null once the post is deleted. */
  post: { slug: string; title: string } | null
}

export type Queue = {
  status: CommentStatus
  comments: QueuedComment[]
  page: number
  pageCount: number
  counts: Partial<Record<CommentStatus, number>>
  feedUrl: string | null
}

export type Verdict = { id: number; status: CommentStatus }
