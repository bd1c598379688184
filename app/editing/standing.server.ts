// Changes to where a post stands, which leave what it says alone.

import type { Account } from '#app/accounts/permissions.ts'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import {
  type Entry,
  entryFor,
  noFolder,
  requireEntry,
  requireText,
  settingOf,
  statusOf,
} from './entry.server.ts'
import { openPost } from './open.server.ts'
import { besideSeeds } from './turn.server.ts'
import type { OpenPost } from './types.ts'
import { reader } from './work/thread.server.ts'
import { keepVersion } from './working-copy.server.ts'

/** "Edit here". The post remembers its file, and no seed changes it from now on. */
export async function takeOver(id: number): Promise<OpenPost> {
  const { account, entry } = await requireEntry(id)
  requireText(entry)
  if (entry.post?.keeper !== 'FOLDER') return openPost(id)
  await besideSeeds(async (db) => {
    const latest = await entryFor(account, id, db)
    await db.post.update({ where: { id }, data: { keeper: 'EDITOR' }, select: { id: true } })
    if (!latest.copy) return
    // A working copy that survived a hand-back knows nothing of what the file has said since.
    const since = { postId: id, writer: 'FOLDER', savedAt: { gt: latest.copy.savedAt } } as const
    if ((await db.version.count({ where: since })) > 0) {
      await keepVersion(
        db,
        { ...latest, ...publishedText(latest), copy: null },
        { isConflict: true },
      )
    }
  })
  return openPost(id)
}

/** Unpublishing, binning and restoring from the bin all end in one of these two. */
export async function movePost({ id, to }: { id: number; to: 'draft' | 'bin' }): Promise<OpenPost> {
  const { account, entry } = await requireEntry(id)
  requireText(entry)
  if (entry.post) await withdraw(account, id, to)
  else await primary.workingCopy.update({ where: { postId: id }, data: { isBinned: to === 'bin' } })
  if (to === 'bin') await primary.previewLink.deleteMany({ where: { postId: id } })
  return openPost(id)
}

/** The text says so too, since an export writes it as it is. */
const withdraw = (account: Account, id: number, to: 'draft' | 'bin') =>
  besideSeeds(async (db) => {
    const text = publishedText(await entryFor(account, id, db))
    const setting = await settingOf(text.provenance)
    const draft = await reader.run(account.id, 'change', text.markdown, { isDraft: true }, setting)
    const status = to === 'bin' ? 'ARCHIVED' : 'DRAFT'
    await db.post.update({
      where: { id },
      data: { status, keeper: 'EDITOR', markdown: draft.markdown },
      select: { id: true },
    })
  })

const publishedText = ({ post }: Entry) => ({
  markdown: post?.markdown ?? '',
  provenance: (post?.provenance ?? noFolder) as Provenance,
})

/** A post from the folder stays in the bin, since its row is what keeps a seed from bringing it back. */
export async function deletePost(id: number): Promise<void> {
  const { account } = await requireEntry(id)
  await besideSeeds(async (db) => {
    const entry = await entryFor(account, id, db)
    if (statusOf(entry) !== 'bin' || entry.post?.source) {
      const message = 'Only a post that is in the bin, and has no file, can be deleted for good.'
      throw new Refusal(409, 'kept', message)
    }
    const where = { postId: id }
    const versions = await db.version.findMany({ where, select: { assets: true } })
    const shown = await db.postAsset.findMany({ where })
    const paths = [
      ...[...versions, entry.copy].flatMap((text) => text?.assets ?? []),
      ...shown.map(({ assetPath }) => assetPath),
    ]
    await db.comment.deleteMany({ where })
    await db.version.deleteMany({ where })
    await db.workingCopy.deleteMany({ where })
    if (entry.post) await db.post.delete({ where: { id }, select: { id: true } })
    await db.$executeRaw`
      DELETE FROM uploads WHERE path = ANY (${paths}::text[])
        AND NOT EXISTS (SELECT FROM post_assets WHERE asset_path = path)
        AND NOT EXISTS (SELECT FROM working_copies WHERE path = ANY (assets))
        AND NOT EXISTS (SELECT FROM versions WHERE path = ANY (assets))`
  })
}
