import { currentAccount } from '#app/accounts/session.server.ts'
import { speaker } from '#app/content/languages/speaker.ts'
import { primary } from '#app/database/primary.server.ts'
import { isReadOnly } from '#app/database/read-only.ts'
import { logError } from '#app/log.ts'
import { text } from '#app/posts/inputs.server.ts'
import { lastPhrasebook, publicSite } from '#app/posts/site.server.ts'
import { CommentRefusal, LONGEST } from './refusals.ts'
import { addComment, commentId, publicFields, type Thread, toPublic } from './rows.ts'
import { type OpenPost, screen } from './screening.server.ts'
import { currentSender, remember } from './sender.server.ts'
import { ageOf, newTicket } from './tickets.server.ts'
import type { Draft, Outcome } from './types.ts'
import { readDraft } from './writing.ts'

/** The same words within this time are a second click or a reload, and no second comment. */
const REPEAT_MS = 10 * 60 * 1000

/** Takes a comment, or gives it back with the reason. `status` is for the answer. */
export async function receive(slug: string, form: FormData) {
  const field = (name: string) => {
    const value = form.get(name)
    return typeof value === 'string' ? text.parse(value) : ''
  }
  const draft: Draft = {
    name: field('name'),
    website: field('website'),
    comment: field('comment'),
    replyTo: field('replyTo'),
    ticket: field('ticket'),
  }
  try {
    // No person sees this field.
    if (field('subject')) throw new CommentRefusal('commentRefused')
    const outcome = await take(slug, draft)
    return { outcome, status: outcome.status === 'approved' ? 201 : 202 }
  } catch (error) {
    if (!(error instanceof CommentRefusal)) logError(error)
    const fault = isReadOnly(error) ? 'commentsReadOnly' : 'commentFailed'
    const refusal = error instanceof CommentRefusal ? error : new CommentRefusal(fault)
    return { outcome: await giveBack(slug, draft, refusal), status: refusal.status }
  }
}

async function take(slug: string, draft: Draft): Promise<Outcome> {
  const [post, account] = await Promise.all([openPost(slug), currentAccount()])
  const writing = readDraft({ ...draft, name: account?.name.slice(0, LONGEST.name) ?? draft.name })
  const thread = draft.replyTo ? await threadOf(post, draft.replyTo) : null
  const fields = { ...writing.fields, postId: post.id, isByAuthor: account !== null }

  let row = await primary.comment.findFirst({
    where: {
      ...fields,
      threadId: thread?.threadId ?? { equals: primary.comment.fields.id },
      status: { in: ['waiting', 'approved'] },
      postedAt: { gt: new Date(Date.now() - REPEAT_MS) },
    },
    select: { ...publicFields, status: true },
  })
  if (!row) {
    const sender = currentSender()
    const verdict = account
      ? { status: 'approved' as const }
      : await screen(post, writing, sender, draft.ticket)
    row = { ...(await addComment(primary, { ...fields, ...verdict }, thread)), ...verdict }
    if (!account) remember(sender)
  }
  return row.status === 'approved'
    ? { status: 'approved', id: row.id }
    : { status: 'waiting', comment: toPublic(row) }
}

async function openPost(slug: string): Promise<OpenPost> {
  const [post] = await primary.$queryRaw<OpenPost[]>`
    SELECT id, slug, (SELECT owner_id FROM posts WHERE id = visible_posts.id) AS "ownerId"
    FROM visible_posts WHERE slug = ${slug} AND allows_comments AND (SELECT comments FROM sites LIMIT 1)`
  if (!post) throw new CommentRefusal('commentsClosed')
  return post
}

async function threadOf(post: OpenPost, replyTo: string): Promise<Thread> {
  const thread = await primary.comment.findFirst({
    where: { id: commentId(replyTo) ?? 0, postId: post.id, status: 'approved' },
    select: { threadId: true, threadAt: true },
  })
  if (!thread) throw new CommentRefusal('replyGone')
  return thread
}

/** The draft is left so that sending it again can succeed. */
async function giveBack(slug: string, draft: Draft, { label }: CommentRefusal): Promise<Outcome> {
  const say = speaker(lastPhrasebook() ?? (await publicSite()).phrasebook)
  const needsTicket = label === 'commentTooQuick' && (await ageOf(draft.ticket, slug)) === null
  return {
    status: 'refused',
    reason: say(label, LONGEST),
    draft: {
      ...draft,
      ticket: needsTicket ? await newTicket(slug) : draft.ticket,
      replyTo: label === 'replyGone' ? '' : draft.replyTo,
    },
  }
}
