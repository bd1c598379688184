import { requireAccount } from '#app/accounts/session.server.ts'
import { digest } from '#app/content/digest.ts'
import { defaultSite } from '#app/content/stored-shapes.ts'
import { primary } from '#app/database/primary.server.ts'
import { siteVersions } from '#app/publishing/site.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import type { Links } from '#app/rendering/media/target.ts'
import { readSite } from '#app/rendering/site/read-site.ts'
import type { SiteSource } from '#app/rendering/site/render-site.ts'
import { settingsText } from '#app/rendering/site/settings-text.ts'
import { SiteFile } from '#app/rendering/site/site-file.ts'
import type { OpenSettings } from './types.ts'

const VERSIONS_SHOWN = 20

const noSource: SiteSource = { text: null, fallback: {}, authorsText: null, tagsText: null }

/** The settings as they stand, also on a site that was never seeded. */
export async function storedSettings(db: Transaction) {
  const row = await db.site.findFirst()
  return {
    text: settingsText(row ?? { ...defaultSite, source: null }),
    source: (row?.source as SiteSource | null) ?? noSource,
    files: (row?.files ?? {}) as Links,
    language: row?.language,
    isInFolder: row?.keeper === 'FOLDER',
  }
}

export async function openSettings(): Promise<OpenSettings> {
  await requireAccount('settings')
  const { text, source, isInFolder } = await storedSettings(primary)
  const versions = await primary.version.findMany({
    where: { postId: siteVersions },
    select: { id: true, markdown: true, writer: true, isConflict: true, savedAt: true },
    orderBy: [{ isConflict: 'desc' }, { id: 'desc' }],
    take: VERSIONS_SHOWN,
  })
  const { site } = readSite(text, source.fallback)
  const { title, description, language, timezone, font, views, comments } = site
  const typed = new SiteFile(text).fields
  return {
    text,
    digest: digest(text),
    fields: {
      ...{ title, description, language, timezone, font, views, comments },
      author: site.author ?? '',
      accent: site.accent ?? '',
      logo: typed.text('logo') ?? '',
      icon: typed.text('icon') ?? '',
    },
    isInFolder: isInFolder && source.text !== null,
    versions: versions.map(({ markdown, writer, savedAt, ...version }) => ({
      ...version,
      text: markdown,
      isFromFolder: writer === 'FOLDER',
      savedAt: savedAt.toISOString(),
    })),
  }
}
