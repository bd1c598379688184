import { commenterName, commentText, websiteOf } from '#app/rendering/comment.ts'
import { type FiledComment, threadsOf } from '#app/rendering/comments-file.ts'
import { publicName } from '../old-blog.ts'
import type { Tally } from '../report.ts'

/** A comment as an export has it. There is no place here for an email or IP address. */
export type OldComment = {
  id: string
  replyTo?: string
  date?: string
  name: string
  website?: string
  byAuthor?: boolean
  /** Markdown. */
  text: string
  /** What the summary calls it, if it is not to be imported: `spam comment`. */
  leftOutAs?: string
}

/** The approved comments of one post, oldest first, each reply under the first of its thread. */
export function approvedOf(all: OldComment[], leftOut: Tally): FiledComment[] {
  const kept = new Map<string, OldComment & { date: string }>()
  for (const comment of all) {
    const { id, date = '' } = comment
    const text = commentText(comment.text)
    const isDated = Date.parse(date) > 0
    const kind = comment.leftOutAs ?? (!text ? 'empty comment' : !isDated && 'undated comment')
    if (kind) leftOut.add(kind)
    else kept.set(id, { ...comment, text, date: new Date(date).toISOString() })
  }

  // A reply to a comment that is left out answers the nearest one above it that is not.
  const stepsUp = threadsOf(all.map(({ id, replyTo }) => (kept.has(id) ? { id } : { id, replyTo })))
  const comments = [...kept.values()].sort((a, b) => Date.parse(a.date) - Date.parse(b.date))
  const threads = threadsOf(
    comments.map(({ id, replyTo = '' }) => ({ id, replyTo: stepsUp.get(replyTo) })),
  )
  return comments.map(({ id, date, name, website = '', byAuthor, text }) => ({
    id,
    replyTo: threads.get(id) === id ? undefined : threads.get(id),
    date,
    name: commenterName(publicName(name)) || 'Anonymous',
    website: websiteOf(website) ?? undefined,
    byAuthor: byAuthor || undefined,
    text,
  }))
}
