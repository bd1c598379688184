import { workingCopies } from '#app/content/export-format.ts'
import { limits } from '#app/content/limits.ts'
import { assetStore } from '#app/publishing/assets.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { storeAsset } from '#app/rendering/media/assets.ts'
import type { Links } from '#app/rendering/media/target.ts'
import { type Folder, readBytes } from '../folder/folder.ts'
import type { Plan } from '../plan/plan.ts'
import { copyNote, filesUnder, readNote } from './notes.ts'
import { resolveNoted } from './read-noted.ts'

/**
 * Puts an export's unpublished texts back in the editor, on a site that is new to the export. On any
 * other they are there already, or have been published or deleted since.
 */
export async function restoreWorkingCopies(db: Transaction, folder: Folder, plan: Plan) {
  const isNewHere =
    plan.edited.length === 0 && plan.posts.every(({ stored }) => stored?.origin !== 'author')
  const files = isNewHere ? filesUnder(folder, workingCopies) : []
  if (files.length === 0 || (await db.workingCopy.count()) > 0) return

  for (const file of files) {
    const noteFile = folder.file(`${file.path}.json`)
    if (!noteFile) continue
    const { of, links: noted, provenance, ...copy } = readNote(noteFile, copyNote)
    const links: Links = {}
    for (const url of Object.keys(noted)) {
      const target = resolveNoted(noted, url, (url) => plan.resolve(url, provenance.path))
      if (target.kind !== 'file') continue
      const { name, digest } = target.file
      const asset = await storeAsset(target.file, assetStore(db))
      links[url] = { kind: 'file', file: { name, digest, asset } }
    }
    const [{ postId }] = await db.$queryRaw<[{ postId: number }]>`
      SELECT coalesce((SELECT id FROM posts WHERE slug = ${of ?? null}), nextval('posts_id_seq'))::int AS "postId"`
    await db.workingCopy.createMany({
      skipDuplicates: true,
      data: {
        ...copy,
        postId,
        markdown: decodeText(readBytes(file, limits.postBytes)).exact,
        provenance: { ...provenance, links },
        assets: Object.values(links).flatMap((link) =>
          link.kind === 'file' ? link.file.asset.paths : [],
        ),
        tab: '',
        turn: 0,
      },
    })
  }
}
