import type { AssetStore } from '#app/rendering/media/assets.ts'
import { forgetQueries } from './forget-queries.ts'
import type { Transaction } from './transaction.ts'

export async function openAssetStore(db: Transaction, dryRun: boolean): Promise<AssetStore> {
  const stored = await db.asset.findMany({ select: { path: true } })
  const paths = new Set(stored.map(({ path }) => path))
  return {
    has: (path) => paths.has(path),
    async add(path, contentType, bytes) {
      paths.add(path)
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
    DELETE FROM assets WHERE NOT EXISTS (SELECT FROM post_assets WHERE asset_path = path)`
}
