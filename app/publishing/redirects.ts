import type { Transaction } from './transaction.ts'

/** Makes the old URLs of seeded posts exactly these, which lead from a path to a slug. */
export async function writeRedirects(db: Transaction, wanted: Map<string, string>): Promise<void> {
  const [{ pairs }] = await db.$queryRaw<[{ pairs: string }]>`
    SELECT coalesce(json_agg(ARRAY[path, slug]), '[]')::text AS pairs
    FROM redirects JOIN posts ON id = post_id WHERE source IS NOT NULL AND keeper = 'folder'`
  const stored = new Map<string, string>(JSON.parse(pairs))
  const removed = [...stored.keys()].filter((path) => !wanted.has(path))
  const changed = [...wanted].filter(([path, slug]) => stored.get(path) !== slug)

  if (removed.length > 0) {
    await db.$executeRaw`
      DELETE FROM redirects WHERE path IN (SELECT jsonb_array_elements_text(${JSON.stringify(removed)}::text::jsonb))`
  }
  if (changed.length > 0) {
    await db.$executeRaw`
      INSERT INTO redirects (path, post_id)
      SELECT pair ->> 0, (SELECT id FROM posts WHERE slug = pair ->> 1)
      FROM jsonb_array_elements(${JSON.stringify(changed)}::text::jsonb) AS pair
      ON CONFLICT (path) DO UPDATE SET post_id = excluded.post_id`
  }
}
