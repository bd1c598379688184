import type { Account } from '#app/accounts/permissions.ts'
import { requireAccount } from '#app/accounts/session.server.ts'
import { formatSize, limits } from '#app/content/limits.ts'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import {
  type Entry,
  entryFor,
  findEntry,
  noFolder,
  requireUnlocked,
  settingOf,
  stampOf,
} from './entry.server.ts'
import { pathsIn, withLinks } from './links.server.ts'
import { conflictOf } from './open.server.ts'
import type { Details, Draft, Save, Saved } from './types.ts'
import { reader } from './work/thread.server.ts'

/** With a post's id, the advisory lock under which its working copy changes. */
const COPY_LOCK = 0x636f7079
const VERSION_EVERY_MS = 10 * 60_000
const LARGE_CUT = 500

/** A whole text, with what it relies on and says. */
export type Composed = { markdown: string; provenance: Provenance; details: Details }

export async function compose(account: Account, draft: Draft, from: Provenance): Promise<Composed> {
  const { changes, ...text } = draft
  if (Buffer.byteLength(text.head) + Buffer.byteLength(text.body) > limits.postBytes) {
    const limit = formatSize(limits.postBytes)
    throw new Refusal(413, 'too_large', `The text is longer than the limit of ${limit}.`)
  }
  const setting = await settingOf(from)
  const { markdown, details } = await reader.run(account.id, 'change', text, changes, setting)
  return { markdown, details, provenance: await withLinks(account, markdown, from) }
}

export const savePost = async (save: Save): Promise<Saved> => (await storeDraft(save)).saved

/**
 * The latest save always becomes the working copy. If it did not continue the text that it
 * replaces, that text is kept as a conflict, for the writer to look at.
 */
export async function storeDraft({ base, tabs, turn, ...save }: Save) {
  const account = await requireAccount('posts')
  const [tab = ''] = tabs
  const knownId = save.id ?? (await begunIn(account, tabs))
  const known = knownId === undefined ? null : await entryFor(account, knownId)
  if (known) requireUnlocked(known)
  const text = await compose(account, save, known?.provenance ?? noFolder)
  const id = knownId ?? (await nextId())

  return withCopyLock(id, async (db, entry) => {
    const { copy } = entry ?? {}
    const isOvertaken = copy?.tab === tab && copy.turn > turn
    if (entry && !isOvertaken && entry.markdown !== text.markdown) {
      const continues = stampOf(entry) === base || tabs.includes(copy?.tab ?? '')
      if (!continues || (await isMilestone(db, entry, tab, text))) {
        await keepVersion(db, entry, { isConflict: !continues })
      }
    }
    const stored =
      entry && isOvertaken ? entry : await writeCopy(db, account, id, entry, text, { tab, turn })
    const conflict = await conflictOf(db, id)
    const saved: Saved = { id, stamp: stampOf(stored), hasChanges: stored.copy !== null, conflict }
    return { saved, markdown: text.markdown }
  })
}

/** The post that a tab's first save made, if the answer to it was lost. */
async function begunIn({ id }: Account, tabs: string[]): Promise<number | undefined> {
  const where = { ownerId: id, tab: { in: tabs } }
  return (await primary.workingCopy.findFirst({ where, select: { postId: true } }))?.postId
}

async function nextId(): Promise<number> {
  const [{ id }] = await primary.$queryRaw<[{ id: number }]>`
    SELECT nextval('posts_id_seq')::int AS id`
  return id
}

export function withCopyLock<Result>(
  id: number,
  work: (db: Transaction, entry: Entry | null) => Promise<Result>,
): Promise<Result> {
  return primary.$transaction(
    async (db) => {
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${COPY_LOCK}::int, ${id}::int)`
      return work(db, await findEntry(db, id))
    },
    { maxWait: 10_000, timeout: 60_000 },
  )
}

/** A working copy is worth keeping at the end of a sitting, before a large cut, and now and then. */
async function isMilestone(db: Transaction, { copy }: Entry, tab: string, next: Composed) {
  if (!copy) return false
  if (copy.tab !== tab || copy.markdown.length - next.markdown.length > LARGE_CUT) return true
  const savedAt = { gt: new Date(copy.savedAt.getTime() - VERSION_EVERY_MS) }
  return (await db.version.count({ where: { postId: copy.postId, savedAt } })) === 0
}

/** Keeps an entry's latest text. */
export async function keepVersion(db: Transaction, entry: Entry, { isConflict = false } = {}) {
  const { id, copy, post, markdown, provenance } = entry
  await db.version.create({
    data: {
      postId: id,
      markdown,
      provenance,
      assets: pathsIn(provenance),
      writer: copy ? 'EDITOR' : (post?.keeper ?? 'EDITOR'),
      accountId: copy?.accountId,
      savedAt: copy?.savedAt,
      isConflict,
    },
    select: { id: true },
  })
}

/** A text that is the published one needs no working copy. */
export async function writeCopy(
  db: Transaction,
  account: Account,
  postId: number,
  entry: Entry | null,
  { markdown, provenance, details }: Composed,
  writer: { tab: string; turn: number },
): Promise<Pick<Entry, 'copy' | 'markdown'>> {
  if (markdown === entry?.post?.markdown) {
    await db.workingCopy.deleteMany({ where: { postId } })
    return { copy: null, markdown }
  }
  const update = {
    ...writer,
    markdown,
    provenance,
    assets: pathsIn(provenance),
    title: details.title,
    authors: details.authors,
    accountId: account.id,
    savedAt: new Date(),
  }
  const create = { ...update, postId, ownerId: entry ? entry.ownerId : account.id }
  return { copy: await db.workingCopy.upsert({ where: { postId }, create, update }), markdown }
}
