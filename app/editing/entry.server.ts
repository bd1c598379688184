import type { Account } from '#app/accounts/permissions.ts'
import { requireAccount, requireReach } from '#app/accounts/session.server.ts'
import { digest } from '#app/content/digest.ts'
import { isPage } from '#app/content/post-path.ts'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { publicSite } from '#app/posts/site.server.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import type { Status } from './types.ts'
import type { Setting } from './work/tasks.ts'

/** A post that was written in the browser lies in no folder. Publishing writes its slug into its text. */
export const noFolder: Provenance = { path: 'untitled.md' }

export const noSuchPost = () => new Refusal(404, 'not_found', 'There is no such post.')

const postColumns = {
  slug: true,
  status: true,
  origin: true,
  title: true,
  publishedAt: true,
  source: true,
  markdown: true,
  provenance: true,
  keeper: true,
  ownerId: true,
} as const

/** A post as its writers know it: its row, its working copy, or both. */
export type Entry = NonNullable<Awaited<ReturnType<typeof findEntry>>>

export async function findEntry(db: Transaction, id: number) {
  // In this order, a first publishing between the two reads cannot hide both.
  const copy = await db.workingCopy.findUnique({ where: { postId: id } })
  const post = await db.post.findUnique({ where: { id }, select: postColumns })
  if (!copy && !post) return null
  return {
    id,
    post,
    copy,
    ownerId: (post ?? copy)?.ownerId ?? null,
    /** The latest text. */
    markdown: copy?.markdown ?? post?.markdown ?? '',
    provenance: (copy?.provenance ?? post?.provenance ?? noFolder) as Provenance,
  }
}

export async function entryFor(account: Account, id: number, db: Transaction = primary) {
  const entry = await findEntry(db, id)
  if (!entry) throw noSuchPost()
  requireReach(account, entry.post && isPage(entry.post.slug) ? 'pages' : 'posts', entry)
  return entry
}

/** The signed-in account, and a post that it may work on. */
export async function requireEntry(id: number): Promise<{ account: Account; entry: Entry }> {
  const account = await requireAccount('posts')
  return { account, entry: await entryFor(account, id) }
}

export const stampOf = ({ copy, markdown }: Pick<Entry, 'copy' | 'markdown'>): string =>
  copy ? `${copy.tab}:${copy.turn}` : digest(markdown)

export function statusOf({ post, copy }: Entry): Status {
  if (post ? post.status === 'ARCHIVED' : copy?.isBinned) return 'bin'
  if (post?.status !== 'PUBLISHED') return 'draft'
  return post.publishedAt.getTime() > Date.now() ? 'scheduled' : 'published'
}

export function lockOf({ post }: Entry): keyof typeof locks | null {
  if (!post) return null
  if (post.markdown === null) return post.origin === 'GENERATED' ? 'generated' : 'unseeded'
  return post.keeper === 'FOLDER' ? 'folder' : null
}

const locks = {
  folder: 'This post belongs to the folder. Choose "Edit here" to change it.',
  generated: 'This is a generated post, which has no text to change.',
  unseeded: 'The text of this post is not in the database until the folder is seeded again.',
}

export function requireText(entry: Entry): void {
  const lock = lockOf(entry)
  if (lock && lock !== 'folder') throw new Refusal(409, 'locked', locks[lock])
}

/** A seed may hand a post back to the folder while somebody types. Their working copy goes on. */
export function requireUnlocked(entry: Entry): void {
  requireText(entry)
  if (lockOf(entry) && !entry.copy) throw new Refusal(409, 'locked', locks.folder)
}

export async function settingOf(provenance: Provenance): Promise<Setting> {
  const { author, language, timezone, labels } = await publicSite()
  return { site: { author, language, timezone, labels }, provenance }
}
