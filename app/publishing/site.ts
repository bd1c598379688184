import type { Site } from '#app/content/stored-shapes.ts'
import type { Transaction } from './transaction.ts'

export async function writeSite(db: Transaction, site: Site): Promise<void> {
  const stored = await db.site.findFirst({ omit: { id: true } })
  if (Bun.deepEquals(stored, site)) return
  await db.site.upsert({ where: { id: 1 }, create: site, update: site, select: { id: true } })
}
