import { type CopyNote, workingCopies } from '#app/content/export-format.ts'
import { slugify } from '#app/content/slug.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import type { Provenance } from '#app/rendering/provenance.ts'
import type { ExportedMedia } from './media.ts'
import { type ExportedFile, jsonFile, type Tally } from './types.ts'

/** The texts that are saved in the editor and not published. */
export async function* workingCopyFiles(
  db: Transaction,
  media: ExportedMedia,
  tally: Tally,
): AsyncGenerator<ExportedFile> {
  const all = await db.workingCopy.findMany({
    select: { postId: true },
    orderBy: { postId: 'asc' },
  })
  for (const { postId } of all) {
    const copy = await db.workingCopy.findUniqueOrThrow({ where: { postId } })
    const post = await db.post.findUnique({
      where: { id: postId },
      select: { slug: true, status: true },
    })
    const { links, ...provenance } = copy.provenance as Provenance
    const { title, authors } = copy
    const note: CopyNote = {
      of: post?.slug,
      title,
      authors,
      isBinned: copy.isBinned || post?.status === 'ARCHIVED',
      links: await media.note(links),
      provenance,
    }
    const name = [...slugify(title || 'untitled')].slice(0, 50).join('')
    const path = `${workingCopies}/${postId}-${name}.md`
    yield { path, content: copy.markdown }
    yield jsonFile(`${path}.json`, note)
    tally.workingCopies++
  }
}
