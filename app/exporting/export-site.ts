import type { Client } from '#app/database/client.server.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { ExportedMedia } from './media.ts'
import { postFiles } from './posts.ts'
import { siteFiles } from './site.ts'
import type { ExportedFile, Tally } from './types.ts'
import { workingCopyFiles } from './working-copies.ts'

const aDay = 24 * 60 * 60 * 1000

/** Hands over everything that people wrote, file by file, as it stood at one instant. */
export function exportSite(prisma: Client, write: (file: ExportedFile) => unknown): Promise<Tally> {
  const tally: Tally = {
    posts: 0,
    pages: 0,
    drafts: 0,
    workingCopies: 0,
    comments: 0,
    withoutText: 0,
  }
  const run = async (db: Transaction) => {
    const media = new ExportedMedia(db, write)
    for (const part of [siteFiles, postFiles, workingCopyFiles]) {
      for await (const file of part(db, media, tally)) write(file)
    }
    return tally
  }
  return prisma.$transaction(run, { isolationLevel: 'RepeatableRead', timeout: aDay })
}
