import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import { type Entry, noSuchPost, requireEntry, requireUnlocked } from './entry.server.ts'
import { openPost } from './open.server.ts'
import type { Comparison, OpenPost, VersionEntry, VersionName } from './types.ts'
import { compose, keepVersion, withCopyLock, writeCopy } from './working-copy.server.ts'

const MOST_LISTED = 500

/** The newest first. */
export async function versionsOf(id: number): Promise<VersionEntry[]> {
  await requireEntry(id)
  const versions = await primary.version.findMany({
    where: { postId: id },
    orderBy: { id: 'desc' },
    take: MOST_LISTED,
    select: { id: true, savedAt: true, writer: true, accountId: true, isConflict: true },
  })
  const people = await primary.user.findMany({
    where: { id: { in: versions.flatMap(({ accountId }) => accountId ?? []) } },
    select: { id: true, name: true },
  })
  const names = new Map<string | null, string>(people.map(({ id, name }) => [id, name]))
  return versions.map(({ id, savedAt, writer, accountId, isConflict }) => ({
    id,
    savedAt: savedAt.toISOString(),
    by: writer === 'FOLDER' ? 'The folder' : (names.get(accountId) ?? 'The editor'),
    isConflict,
  }))
}

export async function compareVersion({ id, versionId }: VersionName): Promise<Comparison> {
  const { entry } = await requireEntry(id)
  return { theirs: (await textOf(entry, versionId)).markdown, ours: entry.markdown }
}

/** Makes a version the working copy, and keeps the text that it replaces. */
export async function restoreVersion({ id, versionId }: VersionName): Promise<OpenPost> {
  const { account, entry } = await requireEntry(id)
  requireUnlocked(entry)
  const { markdown, provenance } = await textOf(entry, versionId)
  const links = { ...entry.provenance.links, ...provenance?.links }
  const draft = { head: '', body: markdown, changes: {} }
  const text = await compose(account, draft, { ...entry.provenance, ...provenance, links })

  await withCopyLock(id, async (db, latest) => {
    if (!latest) throw noSuchPost()
    if (latest.copy) await keepVersion(db, latest)
    await writeCopy(db, account, id, latest, text, { tab: crypto.randomUUID(), turn: 0 })
  })
  return settleConflict({ id, versionId })
}

/** Earlier conflicts with the same writer are settled too. Their texts stay among the versions. */
export async function settleConflict({ id, versionId }: VersionName): Promise<OpenPost> {
  await requireEntry(id)
  await primary.$executeRaw`
    UPDATE versions SET is_conflict = false FROM versions AS seen
    WHERE seen.id = ${versionId}::int AND seen.post_id = ${id} AND versions.post_id = ${id}
      AND versions.is_conflict AND versions.id <= seen.id AND versions.writer = seen.writer`
  return openPost(id)
}

async function textOf({ id, post }: Entry, versionId: number | null) {
  const select = { markdown: true, provenance: true }
  const text =
    versionId === null
      ? post
      : await primary.version.findFirst({ where: { id: versionId, postId: id }, select })
  if (typeof text?.markdown !== 'string') {
    throw new Refusal(404, 'not_found', 'There is no such version.')
  }
  return { markdown: text.markdown, provenance: text.provenance as Provenance | null }
}
