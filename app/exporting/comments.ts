import { withdrawnPosts } from '#app/content/export-format.ts'
import type { Comment } from '#app/database/generated/client.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import {
  commentsFileText,
  commentsSuffix,
  type FiledComment,
} from '#app/rendering/comments-file.ts'
import type { ExportedFile, Tally } from './types.ts'

/** Each post's comments, beside its text. Those of a post that has none go among the withdrawn. */
export async function* commentFiles(
  db: Transaction,
  places: Map<number, string>,
  tally: Tally,
): AsyncGenerator<ExportedFile> {
  for (const { postId } of await db.comment.groupBy({ by: 'postId', orderBy: { postId: 'asc' } })) {
    const rows = await db.comment.findMany({
      where: { postId },
      orderBy: [{ threadAt: 'asc' }, { threadId: 'asc' }, { postedAt: 'asc' }, { id: 'asc' }],
    })
    const kept = rows.filter(isKept)
    const begunThreads = new Set(kept.map(({ threadId }) => threadId))
    const keys = new Map(rows.map(({ id, key }) => [id, key]))
    // A deleted one is named if it heads a thread, or if a later import could bring it back.
    const named = rows.filter((row) => isKept(row) || begunThreads.has(row.id) || isImported(row))
    if (named.length === 0) continue
    tally.comments += kept.length
    yield {
      path: (places.get(postId) ?? `${withdrawnPosts}/post-${postId}`) + commentsSuffix,
      content: commentsFileText(named.map((row) => filed(row, keys))),
    }
  }
}

const isKept = ({ status }: Comment) => status === 'approved' || status === 'waiting'

const isImported = ({ traits }: Comment) => traits.length === 0

function filed(row: Comment, keys: Map<number, string>): FiledComment {
  const place = {
    id: row.key,
    replyTo: row.threadId === row.id ? undefined : keys.get(row.threadId),
    date: row.postedAt.toISOString(),
  }
  if (!isKept(row)) return { ...place, status: 'deleted' }
  return {
    ...place,
    name: row.name,
    website: row.website ?? undefined,
    byAuthor: row.isByAuthor || undefined,
    status: row.status === 'waiting' ? 'waiting' : undefined,
    text: row.markdown,
  }
}
