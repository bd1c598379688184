import { Prisma } from '#app/database/generated/client.ts'
import type { RenderedSite, SiteSource } from '#app/rendering/site/render-site.ts'
import { assetStore } from './assets.ts'
import { reindex } from './reindex.ts'
import type { Transaction } from './transaction.ts'

/** The `postId` under which the texts of `site.yml` are kept as versions. No post has it. */
export const siteVersions = 0

/** Says whether anything changed. Where nothing did, nothing is written, and caches stay warm. */
export async function publishSite(db: Transaction, rendered: RenderedSite): Promise<boolean> {
  const { site, profiles, source, files, assets, sheets } = rendered
  const row = { ...site, profiles, source, files, assets }
  const stored = await db.site.findFirst()
  if (Bun.deepEquals(stored, { ...stored, ...row })) return false

  const before = (stored?.source as SiteSource | null)?.text
  if (stored && before && before !== source.text) {
    await db.version.createMany({
      data: {
        postId: siteVersions,
        markdown: before,
        writer: stored.keeper,
        assets: stored.assets,
      },
    })
  }
  if (stored && stored.language !== site.language) await reindex(db, site.language, 'EDITOR')
  for (const { path, text } of sheets) {
    await assetStore(db).add(path, 'text/css; charset=utf-8', Buffer.from(text))
  }
  const none = Prisma.DbNull
  const data = { ...row, menu: site.menu ?? none, logo: site.logo ?? none, icon: site.icon ?? none }
  await db.site.upsert({ where: { id: 1 }, create: data, update: data, select: { id: true } })
  return true
}
