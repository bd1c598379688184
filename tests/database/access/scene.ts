import { join } from 'node:path'
import { signedIn } from '#tests/support/accounts.ts'

export const rows = {}
for (const file of new Bun.Glob('*.rows.ts').scanSync(import.meta.dir))
  Object.assign(rows, (await import(join(import.meta.dir, file))).rows)

/** A new author with a draft and a published post, and whoever calls. */
export async function sceneFor(site, who) {
  const owner = await signedIn(site, 'author')
  const post = (status, title) => {
    const slug = crypto.randomUUID()
    const text = { markdown: `# ${title}\n\nText.\n`, provenance: { path: `${slug}.md` } }
    const data = { slug, status, title, ...text, keeper: 'EDITOR', ownerId: owner.id }
    return site.db.prisma.post.create({ data })
  }
  const role = who === 'another author' ? 'author' : who
  return {
    site,
    owner,
    caller: who === 'nobody' ? null : who === 'the owner' ? owner : await signedIn(site, role),
    draft: await post('DRAFT', `Unpublished ${owner.id}`),
    published: await post('PUBLISHED', 'Published'),
  }
}

/** Gives a function whose answer changes when any row is added, changed or deleted. */
export async function watchTables(db, ignored) {
  const tables = await db.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)
  const sums = tables
    .filter(({ tablename }) => !ignored.test(tablename))
    .map(
      ({ tablename }) =>
        `SELECT '${tablename}' AS name, count(*), sum(xmin::text::bigint) FROM "${tablename}"`,
    )
  return () => db.query(`${sums.join(' UNION ALL ')} ORDER BY 1`)
}
