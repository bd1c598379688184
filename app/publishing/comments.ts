import type { Comment } from '#app/database/generated/client.ts'
import type { Transaction } from './transaction.ts'

const batchSize = 2000

const wording = ['name', 'website', 'markdown', 'isByAuthor'] as const

/** A comment from a file. `thread` is the key of the one that began its thread. */
export type CommentRow = { thread: string } & Pick<
  Comment,
  'key' | 'status' | 'postedAt' | 'html' | (typeof wording)[number]
>

type Stored = Awaited<ReturnType<typeof storedComments>>

/** A post's comments by their keys. */
export async function storedComments(db: Transaction, postId: number) {
  const rows = await db.comment.findMany({
    where: { postId },
    omit: { html: true, traits: true, blockedFor: true },
  })
  return new Map(rows.map((row) => [row.key, row]))
}

/** Adds what is new and corrects what differs. It removes nothing, and reverses no moderator. */
export async function writeComments(
  db: Transaction,
  postId: number,
  rows: CommentRow[],
  stored: Stored,
): Promise<void> {
  for (const { key, thread, postedAt, status, ...words } of rows) {
    const known = stored.get(key)
    if (!known) continue
    const isReworded = words.markdown && wording.some((field) => known[field] !== words[field])
    const isDecided = known.status === 'waiting' && status !== 'waiting'
    if (!isReworded && !isDecided) continue
    const data = { ...(isReworded && words), ...(isDecided && { status }) }
    await db.comment.update({ where: { id: known.id }, data, select: { id: true } })
  }

  // A thread's first comment must have the lower id, for when a reply has its very date.
  const isReply = ({ key, thread }: CommentRow) => Number(key !== thread)
  const fresh = rows.filter(({ key }) => !stored.has(key)).sort((a, b) => isReply(a) - isReply(b))
  const threads = new Map<string, Pick<Comment, 'threadId' | 'threadAt'>>(stored)
  for (let start = 0; start < fresh.length; start += batchSize) {
    await addBatch(db, postId, fresh.slice(start, start + batchSize), threads)
  }
}

async function addBatch(
  db: Transaction,
  postId: number,
  rows: CommentRow[],
  threads: Map<string, Pick<Comment, 'threadId' | 'threadAt'>>,
): Promise<void> {
  // A file that was both moved and rewritten is a new post, but what was deleted stays so.
  const numbered = await db.$queryRaw<{ id: number; wasDeleted: boolean }[]>`
    SELECT nextval('comments_id_seq')::int AS id, EXISTS (
      SELECT FROM comments
      WHERE key = given.key AND posted_at = given.at AND status IN ('deleted', 'blocked')
    ) AS "wasDeleted"
    FROM unnest(${rows.map(({ key }) => key)}::text[], ${rows.map(({ postedAt }) => postedAt.toISOString())}::timestamptz[])
      AS given (key, at)`
  const data = rows.map(({ thread, ...row }, index) => {
    const { id, wasDeleted } = numbered[index] as (typeof numbered)[number]
    const { threadId = id, threadAt = row.postedAt } = threads.get(thread) ?? {}
    threads.set(row.key, { threadId, threadAt })
    const postedAt = new Date(Math.max(+threadAt, +row.postedAt))
    const status = wasDeleted ? 'deleted' : row.status
    return { ...row, id, postId, threadId, threadAt, postedAt, status }
  })
  await db.comment.createMany({ data })
}
