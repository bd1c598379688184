import { requireAccount } from '#app/accounts/session.server.ts'
import { primary } from '#app/database/primary.server.ts'
import { exportSite } from '#app/exporting/export-site.ts'
import type { ExportedFile } from '#app/exporting/types.ts'
import { Refusal } from '#app/posts/refusal.ts'

/** The archive is made in memory, which readers need too. */
const LARGEST_BYTES = 2 ** 30

/** What `folio export` writes, as one download. */
export async function archiveResponse(): Promise<Response> {
  await requireAccount('export')
  const name = `folio-export-${new Date().toISOString().slice(0, 10)}`
  const files: Record<string, ExportedFile['content']> = {}
  let bytes = 0
  const { withoutText } = await exportSite(primary, ({ path, content }) => {
    files[`${name}/${path}`] = content
    bytes += content.length
    if (bytes <= LARGEST_BYTES) return
    throw new Refusal(413, 'too_large', 'The site is over 1 GB. Use folio export on the server.')
  })
  if (withoutText > 0) {
    const message =
      'The database does not hold the Markdown of every post yet. Seed your folder once.'
    throw new Refusal(409, 'no_text', message)
  }
  return new Response(await new Bun.Archive(files, { compress: 'gzip' }).blob(), {
    headers: {
      'content-type': 'application/gzip',
      'content-disposition': `attachment; filename="${name}.tar.gz"`,
    },
  })
}
