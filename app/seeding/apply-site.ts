import { assetStore } from '#app/publishing/assets.ts'
import { publishSite } from '#app/publishing/site.ts'
import { storedFiles } from '#app/publishing/stored-files.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { decodeText } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { storeAsset } from '#app/rendering/media/assets.ts'
import type { MediaFile } from '#app/rendering/media/target.ts'
import { renderSite, type SiteSource } from '#app/rendering/site/render-site.ts'
import { readSiteNote } from './exported/notes.ts'
import { resolveNoted } from './exported/read-noted.ts'
import type { Blog } from './folder/blog.ts'
import { settingsError } from './folder/settings-file.ts'
import { siteFile } from './folder/site-settings.ts'
import type { Resolve } from './resolve.ts'

type Run = { db: Transaction; blog: Blog; dryRun: boolean }

/** Stores the site's settings and profiles with their files. A dry run only checks them. */
export async function applySite({ db, blog, dryRun }: Run, source: SiteSource, resolve: Resolve) {
  const store = assetStore(db, { dryRun })
  const besideAuthors = siteFile(blog.folder, 'authors')?.path
  const noted = readSiteNote(blog.folder)?.links ?? {}
  const kept = await storedFiles(db, blog.keptFiles ?? {})
  try {
    const rendered = await renderSite<MediaFile>(source, {
      resolve(path) {
        const targets = [
          resolveNoted(noted, path, (path) => resolve(path, 'site.yml')),
          ...(besideAuthors ? [resolve(path, besideAuthors)] : []),
        ]
        return targets.find(({ kind }) => kind !== 'missing') ?? kept(path)
      },
      assetOf: (file) => storeAsset(file, store),
      textOf: (file) => decodeText(file.read()).text,
    })
    return { warnings: rendered.warnings, isChanged: !dryRun && (await publishSite(db, rendered)) }
  } catch (error) {
    const file = siteFile(blog.folder, 'site')
    throw file && error instanceof FileFault ? settingsError(file, error) : error
  }
}
