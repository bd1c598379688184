import type { Client } from '#app/database/client.server.ts'
import type { Comment, Prisma } from '#app/database/generated/client.ts'
import type { PublicComment } from './types.ts'

export const publicFields = {
  id: true,
  threadId: true,
  threadAt: true,
  postedAt: true,
  name: true,
  website: true,
  html: true,
  isByAuthor: true,
} as const

export type PublicRow = Pick<Comment, keyof typeof publicFields>

export const toPublic = (row: PublicRow): PublicComment => ({
  id: row.id,
  replyTo: row.threadId === row.id ? null : row.threadId,
  name: row.name,
  website: row.website,
  html: row.html,
  isByAuthor: row.isByAuthor,
  postedAt: row.postedAt.toISOString(),
})

/** A comment's id as a URL or a form spells it. */
export const commentId = (text = ''): number | null =>
  /^[1-9]\d{0,8}$/.test(text) ? Number(text) : null

export type Thread = Pick<Comment, 'threadId' | 'threadAt'>

type Fresh = Omit<Prisma.CommentCreateInput, keyof Thread | 'postedAt'>

/** Adds a comment to the end of a thread, or begins one with it. */
export async function addComment(db: Client, fresh: Fresh, thread: Thread | null) {
  const [{ id, now }] = await db.$queryRaw<[{ id: number; now: Date }]>`
    SELECT nextval('comments_id_seq')::int AS id, now()`
  const { threadId = id, threadAt = now } = thread ?? {}
  // An imported comment may be dated ahead, and a reply must still follow it.
  const postedAt = new Date(Math.max(+threadAt, +now))
  return db.comment.create({
    data: { ...fresh, id, threadId, threadAt, postedAt },
    select: publicFields,
  })
}
