import type { Transaction } from '#app/publishing/transaction.ts'
import type { HeldFile } from './plan/edited.ts'

/** Notes where the files of the editor's posts are now, and keeps each new text as a version. */
export async function recordHeldFiles(db: Transaction, held: HeldFile[]): Promise<void> {
  for (const { post, candidate, hasChanged } of held) {
    const { file, digest, read } = candidate
    if (post.source === file.path && post.edited.fileDigest === digest) continue
    await db.post.updateMany({
      where: { id: post.id },
      data: { source: file.path, fileDigest: digest },
    })
    if (!hasChanged || !read) continue
    await db.version.createMany({
      data: { postId: post.id, markdown: read.markdown, writer: 'FOLDER', isConflict: true },
    })
  }
}
