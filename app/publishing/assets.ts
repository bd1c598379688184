import type { AssetStore } from '#app/rendering/media/assets.ts'
import { forgetQueries } from './forget-queries.ts'
import type { Transaction } from './transaction.ts'

export function assetStore(db: Transaction, { dryRun = false } = {}): AssetStore {
  return {
    async holds(paths) {
      const found = await db.asset.findMany({
        where: { path: { in: paths } },
        select: { path: true },
      })
      return found.map(({ path }) => path)
    },
    async add(path, contentType, bytes) {
      if (dryRun) return
      await db.$executeRaw`
        INSERT INTO assets (path, content_type, bytes) VALUES (${path}, ${contentType}, ${bytes})
        ON CONFLICT DO NOTHING`
      forgetQueries()
    },
  }
}

export async function pruneAssets(db: Transaction): Promise<void> {
  await db.$executeRaw`
    DELETE FROM assets WHERE NOT EXISTS (SELECT FROM post_assets WHERE asset_path = path)
      AND NOT EXISTS (SELECT FROM sites WHERE path = ANY (sites.assets))
      AND NOT EXISTS (SELECT FROM versions, unnest(versions.assets) AS shown WHERE shown = path)
      AND NOT EXISTS (SELECT FROM working_copies, unnest(working_copies.assets) AS shown WHERE shown = path)`
}
