import type { LabelName } from '#app/content/languages/labels.ts'

export const LONGEST = { comment: 5000, name: 80, website: 200 }

const statuses = {
  commentIncomplete: 400,
  commentTooLong: 400,
  badWebsite: 400,
  replyGone: 409,
  commentTooQuick: 400,
  commentRefused: 403,
  commentsClosed: 403,
  tooManyComments: 429,
  queueFull: 429,
  commentsReadOnly: 503,
  commentFailed: 503,
} satisfies Partial<Record<LabelName, number>>

/** Why a comment was not taken: a label, so that its writer is told in the site's language. */
export class CommentRefusal extends Error {
  readonly status: number

  constructor(readonly label: keyof typeof statuses) {
    super(label)
    this.status = statuses[label]
  }
}
