// `site.yml` follows the rule for posts: one keeper at a time, and every text is kept.

import { digest } from '#app/content/digest.ts'
import { siteVersions } from '#app/publishing/site.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import type { Links } from '#app/rendering/media/target.ts'
import { readSite } from '#app/rendering/site/read-site.ts'
import type { SiteSource } from '#app/rendering/site/render-site.ts'
import type { Blog } from './folder/blog.ts'

/** The blog under the editor's settings, where the editor keeps them. */
export async function withKeptSettings(
  db: Transaction,
  blog: Blog,
  dryRun: boolean,
): Promise<Blog> {
  const kept = await db.site.findFirst({
    where: { keeper: 'EDITOR' },
    select: { source: true, files: true, fileDigest: true },
  })
  if (!kept) return blog
  const text = (kept.source as SiteSource).text ?? ''
  const ofFile = blog.siteSource.text
  if (ofFile?.trimEnd() === text.trimEnd()) {
    if (!dryRun) await db.site.updateMany({ data: { keeper: 'FOLDER', fileDigest: null } })
    return blog
  }

  const conflict = { postId: siteVersions, writer: 'FOLDER', isConflict: true } as const
  const hasChanged = ofFile !== null && digest(ofFile) !== kept.fileDigest
  if (hasChanged && !dryRun) {
    await db.site.updateMany({ data: { fileDigest: digest(ofFile) } })
    await db.version.createMany({ data: { ...conflict, markdown: ofFile } })
  }
  const isInConflict = hasChanged || (await db.version.count({ where: conflict })) > 0
  const detail = 'compare the two at /admin/settings'
  const { site, demo, hasTitle } = readSite(text, blog.siteSource.fallback)
  return {
    ...blog,
    site,
    demo,
    isUntitled: blog.isUntitled && !hasTitle,
    siteSource: { ...blog.siteSource, text },
    keptFiles: kept.files as Links,
    warnings: isInConflict
      ? [...blog.warnings, { kind: 'edited', source: 'site.yml', detail }]
      : blog.warnings,
  }
}
