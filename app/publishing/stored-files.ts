import type { Links, MediaFile, Target } from '#app/rendering/media/target.ts'
import type { Transaction } from './transaction.ts'

/** Resolves the URLs that led to files before, from what is stored of them. */
export async function storedFiles(db: Transaction, links: Links): Promise<(url: string) => Target> {
  const files = new Map<string, MediaFile>()
  for (const [url, target] of Object.entries(links)) {
    if (target.kind !== 'file') continue
    const { name, digest, asset } = target.file
    const [path = ''] = asset.paths
    const stored = await db.asset.findUnique({ where: { path }, select: { bytes: true } })
    if (stored) files.set(url, { path, name, digest, read: () => Buffer.from(stored.bytes) })
  }
  return (url) => {
    const file = files.get(url)
    return file ? { kind: 'file', file } : { kind: 'missing' }
  }
}
