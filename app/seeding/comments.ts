import { posix } from 'node:path'
import { type CommentRow, storedComments, writeComments } from '#app/publishing/comments.ts'
import { renderComment } from '#app/rendering/comment.ts'
import {
  commentsSuffix,
  largestCommentsFile,
  readCommentsFile,
  threadsOf,
} from '#app/rendering/comments-file.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { Run } from './apply-plan.ts'
import type { Blog } from './folder/blog.ts'
import { type Entry, fileDigest, readBytes } from './folder/folder.ts'
import type { Plan } from './plan/plan.ts'

/** After so many new comments, the planner's statistics are brought up to date. */
const largeChange = 500

/**
 * Stores the comments that lie beside the posts, whoever keeps those. A file that cannot be read
 * joins `faults`. Gives how many comments are new.
 */
export async function seedComments(run: Run, plan: Plan, faults: Map<string, FileFault>) {
  const { db, blog } = run
  const files = commentsFiles(blog)
  if (files.size === 0) return { added: 0, warnings: [] }

  const posts = [
    ...plan.posts.map(({ file, slug, stored }) => ({ path: file.path, slug, id: stored?.id })),
    ...plan.held.map(({ candidate, post }) => ({ ...post, path: candidate.file.path })),
  ]
  const seen = new Map((await db.commentFile.findMany()).map((row) => [row.postId, row.digest]))
  let added = 0
  for (const { path, slug, id } of posts) {
    const file = files.get(path)
    if (!file) continue
    try {
      const digest = fileDigest(file, largestCommentsFile)
      if (id !== undefined && seen.get(id) === digest) continue
      // In a dry run a new post has no id, and so no comments yet.
      const postId = id ?? (run.dryRun ? 0 : await idOf(run, slug))
      added += await seedFile(run, postId, file, digest)
    } catch (error) {
      if (!(error instanceof FileFault)) throw error
      faults.set(file.path, error)
    }
  }

  if (added >= largeChange && !run.dryRun) await db.$executeRaw`ANALYZE comments`

  const placed = new Set(posts.map(({ path }) => path))
  const warnings = [...files]
    .filter(([path]) => !placed.has(path) && !faults.has(path))
    .map(([, { path }]): FileWarning => ({ kind: 'comments', source: path }))
  if (added > 0 && !blog.site.comments) {
    const detail = 'the comments are stored, and will show once it says "comments: true"'
    warnings.push({ kind: 'setting', source: 'site.yml', detail })
  }
  return { added, warnings }
}

const idOf = async ({ db }: Run, slug: string) =>
  (await db.post.findUniqueOrThrow({ where: { slug }, select: { id: true } })).id

/** Those in any folder that holds a post, by the path of the post that each is named after. */
function commentsFiles({ folder, files }: Blog): Map<string, Entry> {
  const places = new Set(files.map(({ path }) => posix.dirname(path)))
  const entries = [...places].flatMap((path) => [
    ...folder.list(folder.find(path) as Entry).values(),
  ])
  return new Map(
    entries
      .filter(({ kind, name }) => kind === 'file' && name.endsWith(commentsSuffix))
      .map((file) => [file.path.slice(0, -commentsSuffix.length), file]),
  )
}

async function seedFile({ db, dryRun }: Run, postId: number, file: Entry, digest: string) {
  const filed = readCommentsFile(decodeText(readBytes(file, largestCommentsFile)).text)
  const stored = await storedComments(db, postId)
  if (!dryRun) {
    // A reply may answer a comment that only the database still has.
    const threads = threadsOf([...filed, ...[...stored.keys()].map((id) => ({ id }))])
    const rows = filed.map(
      ({ id, date, name = '', text = '', ...comment }): CommentRow => ({
        key: id,
        thread: threads.get(id) ?? id,
        status: comment.status ?? 'approved',
        postedAt: new Date(date),
        name,
        website: comment.website ?? null,
        markdown: text,
        html: renderComment(text).html,
        isByAuthor: comment.byAuthor ?? false,
      }),
    )
    await writeComments(db, postId, rows, stored)
    await db.commentFile.upsert({
      where: { postId },
      create: { postId, digest },
      update: { digest },
    })
  }
  return filed.filter(({ id, status }) => !stored.has(id) && status !== 'deleted').length
}
