import { type SiteNote, siteNote } from '#app/content/export-format.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import type { Links } from '#app/rendering/media/target.ts'
import type { SiteSource } from '#app/rendering/site/render-site.ts'
import { settingsText } from '#app/rendering/site/settings-text.ts'
import type { ExportedMedia } from './media.ts'
import { type ExportedFile, jsonFile } from './types.ts'

/** `site.yml`, the profiles of authors and tags, and the files that they name. */
export async function* siteFiles(
  db: Transaction,
  media: ExportedMedia,
): AsyncGenerator<ExportedFile> {
  const site = await db.site.findFirst()
  if (!site) return
  const source = site.source as SiteSource | null
  yield { path: 'site.yml', content: settingsText(site) }
  if (source?.authorsText) yield { path: 'authors.yml', content: source.authorsText }
  if (source?.tagsText) yield { path: 'tags.yml', content: source.tagsText }
  const note: SiteNote = {
    fallback: source?.fallback ?? {},
    links: await media.note(site.files as Links),
  }
  yield jsonFile(siteNote, note)
}
