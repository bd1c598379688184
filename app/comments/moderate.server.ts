import { type Account, reachOf } from '#app/accounts/permissions.ts'
import { requireAccount } from '#app/accounts/session.server.ts'
import { primary } from '#app/database/primary.server.ts'
import { badParameter, Refusal } from '#app/posts/refusal.ts'
import { commentText, renderComment } from '#app/rendering/comment.ts'
import { moderatedBy } from './reach.server.ts'
import { LONGEST } from './refusals.ts'
import { addComment } from './rows.ts'
import type { Verdict } from './types.ts'

/** All of them, or a refusal. */
async function reached(account: Account, ids: number[]) {
  const comments = await primary.comment.findMany({
    where: { id: { in: ids }, ...(await moderatedBy(account)) },
    select: { id: true, status: true, postId: true, threadId: true, threadAt: true, traits: true },
  })
  if (comments.length === new Set(ids).size) return comments
  throw new Refusal(404, 'comment_not_found', 'There is no such comment on a post of yours.')
}

/** Blocking also deletes the waiting comments that are alike. Gives what each was before. */
export async function moderate(verdicts: Verdict[]): Promise<Verdict[]> {
  const account = await requireAccount('comments')
  const wanted = new Map(verdicts.map(({ id, status }) => [id, status]))
  const comments = await reached(account, [...wanted.keys()])
  const changing = comments.filter(({ id, status }) => wanted.get(id) !== status)

  const traits = changing.flatMap(({ id, traits }) => (wanted.get(id) === 'blocked' ? traits : []))
  const alike = await primary.comment.findMany({
    where: {
      ...(await moderatedBy(account)),
      id: { notIn: [...wanted.keys()] },
      status: 'waiting',
      traits: { hasSome: traits },
    },
    select: { id: true, status: true },
  })

  const changed = [...changing, ...alike].map(({ id, status }) => ({ id, status }))
  const blockedFor = reachOf(account, 'comments') === 'all' ? null : account.id
  await primary.$transaction(
    [...Map.groupBy(changed, ({ id }) => wanted.get(id) ?? 'deleted')].map(([status, group]) =>
      primary.comment.updateMany({
        where: { id: { in: group.map(({ id }) => id) } },
        data: status === 'blocked' ? { status, blockedFor } : { status },
      }),
    ),
  )
  return changed
}

/** To answer a waiting comment is to approve it. Gives the verdicts that would undo both. */
export async function reply({ id, comment }: { id: number; comment: string }): Promise<Verdict[]> {
  const account = await requireAccount('comments')
  const markdown = commentText(comment)
  if (!markdown || [...markdown].length > LONGEST.comment) {
    throw badParameter(`A reply must have from 1 to ${LONGEST.comment} characters.`)
  }
  const [answered] = await reached(account, [id])
  if (answered?.status !== 'waiting' && answered?.status !== 'approved') {
    throw new Refusal(409, 'comment_deleted', 'This comment was deleted. Restore it to reply.')
  }
  const undo = await moderate([{ id, status: 'approved' }])
  const { html } = renderComment(markdown)
  const fields = { postId: answered.postId, name: account.name, markdown, html, isByAuthor: true }
  const added = await addComment(primary, { ...fields, status: 'approved' }, answered)
  return [...undo, { id: added.id, status: 'deleted' }]
}
