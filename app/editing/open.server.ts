import { requireAccount } from '#app/accounts/session.server.ts'
import { postPath } from '#app/content/post-path.ts'
import { vacatedMark } from '#app/content/slug.ts'
import { primary } from '#app/database/primary.server.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { lockOf, noFolder, requireEntry, settingOf, stampOf, statusOf } from './entry.server.ts'
import type { Conflict, OpenPost } from './types.ts'
import { reader } from './work/thread.server.ts'

const BLANK = '---\ntitle:\n---\n\n'

const previewPath = (secret: string) => `/admin/preview?secret=${secret}`

export async function openPost(id: number): Promise<OpenPost> {
  const { account, entry } = await requireEntry(id)
  const { post, copy } = entry
  const [{ head, body, details }, link, conflict] = await Promise.all([
    reader.run(account.id, 'read', entry.markdown, await settingOf(entry.provenance)),
    primary.previewLink.findUnique({ where: { postId: id } }),
    conflictOf(primary, id),
  ])
  return {
    id,
    head,
    body,
    details: post?.markdown === null ? { ...details, title: post.title } : details,
    stamp: stampOf(entry),
    status: statusOf(entry),
    path: post && !post.slug.startsWith(vacatedMark) ? postPath(post.slug) : null,
    publishedAt: post?.publishedAt.toISOString() ?? null,
    hasChanges: copy !== null,
    lock: lockOf(entry),
    source: post?.source ?? null,
    previewPath: link && previewPath(link.secret),
    conflict,
  }
}

/** Nothing is stored until the first save. */
export async function blankPost(): Promise<OpenPost> {
  const account = await requireAccount('posts')
  const signed = { authors: [account.name] }
  const setting = await settingOf(noFolder)
  const { head, body, details } = await reader.run(account.id, 'change', BLANK, signed, setting)
  return {
    id: null,
    head,
    body,
    details,
    stamp: '',
    status: 'draft',
    path: null,
    publishedAt: null,
    hasChanges: false,
    lock: null,
    source: null,
    previewPath: null,
    conflict: null,
  }
}

export async function conflictOf(db: Transaction, postId: number): Promise<Conflict | null> {
  const version = await db.version.findFirst({
    where: { postId, isConflict: true },
    orderBy: { id: 'desc' },
    select: { id: true, writer: true },
  })
  return version && { versionId: version.id, isFromFolder: version.writer === 'FOLDER' }
}
