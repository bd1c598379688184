import type { Label } from '#app/content/slug.ts'
import { Prisma } from '#app/database/generated/client.ts'
import type { Transaction } from './transaction.ts'

type LabelKind = 'tags' | 'authors'

/** Adds the labels that are new, and renames those that are spelt differently now. */
export async function writeLabels(
  db: Transaction,
  kind: LabelKind,
  wanted: Label[],
): Promise<void> {
  const table = Prisma.raw(kind)
  const stored = await db.$queryRaw<Label[]>`
    SELECT slug, name FROM ${table} WHERE slug = ANY (${wanted.map(({ slug }) => slug)}::text[])`
  const names = new Map(stored.map(({ slug, name }) => [slug, name]))
  const changed = wanted.filter(({ slug, name }) => names.get(slug) !== name)
  if (changed.length === 0) return
  await db.$executeRaw`
    INSERT INTO ${table} (slug, name)
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(changed)}::text::jsonb) AS given (slug text, name text)
    ON CONFLICT (slug) DO UPDATE SET name = excluded.name`
}

export async function pruneLabels(
  db: Transaction,
  kind: LabelKind,
  wanted: Label[],
): Promise<void> {
  const [table, uses, column] = [kind, `post_${kind}`, `${kind.slice(0, -1)}_id`].map(Prisma.raw)
  await db.$executeRaw`
    DELETE FROM ${table} AS label
    WHERE slug NOT IN (SELECT unnest(${wanted.map(({ slug }) => slug)}::text[]))
      AND NOT EXISTS (SELECT FROM ${uses} WHERE ${column} = label.id OFFSET 0)`
}
