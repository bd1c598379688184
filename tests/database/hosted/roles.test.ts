// Ordinary roles and their grants. Roles belong to a whole server, so this file has its own.

import { afterAll, expect, spyOn, test } from 'bun:test'
import { migrations } from '#app/database/migrate.ts'
import { openDatabase } from '#app/database/open.ts'
import { restore } from '#tests/fixtures/format-1/dump.ts'
import recorded from '#tests/fixtures/format-1/recorded.json'
import { openPool } from '#tests/support/database.ts'
import { runFolio } from '#tests/support/folio.ts'
import { ownCluster } from '#tests/support/own-cluster.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

const folder = scratch({ 'posts/first.md': markdown({ title: 'First', date: '2024-01-01' }) })
const cluster = await ownCluster(folder.path('db'))
const warn = spyOn(console, 'warn').mockImplementation(() => {})
afterAll(() => {
  warn.mockRestore()
  cluster.stop()
  folder[Symbol.dispose]()
})

function as(role, database) {
  const url = cluster.url.replace('//folio:', `//${role}:`).replace(/[^/]+$/, database)
  return {
    url,
    open: () => openDatabase({ databaseUrl: url, dataDir: '' }, { warns: true }),
    async query(sql) {
      const pool = openPool(url)
      return (await pool.query(sql).finally(() => pool.end())).rows
    },
  }
}

const root = as('folio', 'folio')
for (const role of ['blog', 'anon', 'authenticated', 'mirror', 'backup', 'stats']) {
  await root.query(`CREATE ROLE ${role} LOGIN PASSWORD '${cluster.password}'`)
}
await root.query('GRANT pg_read_all_data TO backup')

/** `blog` has every right on `public` there, and none on the database. */
async function database(name, setUp = '') {
  await root.query(`CREATE DATABASE ${name}`)
  await as('folio', name).query(`GRANT ALL ON SCHEMA public TO blog; ${setUp}`)
  return as('blog', name)
}

const openTo = (role) => `SELECT relname AS name FROM pg_class
  WHERE relnamespace = 'public'::regnamespace AND relkind <> 'i' AND CASE WHEN relkind = 'S'
    THEN has_sequence_privilege('${role}', oid, 'SELECT, USAGE, UPDATE')
    ELSE has_table_privilege('${role}', oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE') END
  UNION SELECT proname FROM pg_proc
  WHERE pronamespace = 'public'::regnamespace AND has_function_privilege('${role}', oid, 'EXECUTE')
  ORDER BY 1`

const everything = (to) =>
  ['TABLES', 'SEQUENCES', 'FUNCTIONS'].map((kind) => `GRANT ALL ON ${kind} TO ${to};`)

test("the web's roles are closed out of all that any migration makes, and of nothing else", async () => {
  const db = await database('supabase')
  for (const grant of everything('anon, authenticated, stats')) {
    await db.query(`ALTER DEFAULT PRIVILEGES ${grant}`)
  }
  await db.query(`CREATE TABLE title (id serial); CREATE FUNCTION theirs() RETURNS int RETURN 1`)
  const theirs = [{ name: 'theirs' }, { name: 'title' }, { name: 'title_id_seq' }]

  await db.open()
  for (const role of ['anon', 'authenticated']) expect(await db.query(openTo(role))).toEqual(theirs)
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('sessions: stats. Revoke'))

  // As after a restore, with no migration pending.
  await db.query('GRANT ALL ON ALL TABLES IN SCHEMA public TO anon, PUBLIC')
  await as('stats', 'supabase').open()
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('anon'))
  await db.open()
  expect(await db.query(openTo('anon'))).toEqual(theirs)
})

test('a schema that a later migration makes is closed too, but not to a replica', async () => {
  const db = await database('later', 'GRANT CREATE ON DATABASE later TO blog')
  await db.open()
  await db.query('GRANT SELECT ON ALL TABLES IN SCHEMA public TO mirror')
  const sql = `CREATE SCHEMA more; CREATE TABLE more.kept (); GRANT USAGE ON SCHEMA more TO PUBLIC;
    GRANT ALL ON more.kept TO anon`
  migrations.push({ name: '20990101000000_more', sql })
  await db.open().finally(() => migrations.pop())
  await expect(as('anon', 'later').query('TABLE more.kept')).rejects.toThrow('permission denied')
  for (const role of ['mirror', 'backup']) {
    expect(await as(role, 'later').query('TABLE more.kept')).toEqual([])
  }
})

test("a replica's and a backup's role from 1.0 can read all that an upgrade adds", async () => {
  const db = await database('upgraded', 'GRANT CREATE ON DATABASE upgraded TO blog')
  const released = Object.keys(recorded.migrations)
  await restore(
    db,
    released,
    `CREATE TABLE _prisma_migrations (id text, checksum text, migration_name text,
      finished_at timestamptz, rolled_back_at timestamptz, applied_steps_count int);
    INSERT INTO _prisma_migrations SELECT name, '', name, now() FROM unnest('{${released}}'::text[]) AS name;
    GRANT SELECT ON ALL TABLES IN SCHEMA public TO mirror, anon;
    GRANT SELECT ON posts TO stats;
    INSERT INTO assets VALUES ('big.csv', 'text/csv', repeat('a,b', 1000000)::bytea)`,
  )
  const stored = `SELECT md5(bytes), pg_column_compression(bytes) IS NOT NULL AS packed FROM assets`
  const [{ md5, packed }] = await db.query(stored)
  expect(packed).toBe(true)

  expect((await db.open()).applied).toHaveLength(migrations.length - released.length)
  const all = await db.query(openTo('blog'))
  for (const role of ['mirror', 'backup']) expect(await db.query(openTo(role))).toEqual(all)
  expect(await db.query(openTo('anon'))).toEqual([])
  await expect(as('stats', 'upgraded').query('TABLE sessions')).rejects.toThrow('permission denied')

  // An attachment, old or new, is stored so that a piece of it can be read by itself.
  await db.query(`INSERT INTO assets SELECT 'new.csv', content_type, bytes || '' FROM assets`)
  expect(await db.query(stored)).toEqual([1, 2].map(() => ({ md5, packed: false })))
})

test('a role with a schema of its own name, and no CREATE on the database, can seed', async () => {
  const db = await database('own', 'CREATE SCHEMA blog AUTHORIZATION blog')
  await db.query('CREATE TABLE blog.posts (theirs int)')
  expect(await runFolio(['seed', folder.path('posts')], { DATABASE_URL: db.url })).toMatchObject({
    exitCode: 0,
  })
  expect(await db.query('SELECT slug FROM public.posts')).toEqual([{ slug: 'first' }])
  expect(await db.query(`SELECT FROM pg_tables WHERE schemaname = 'blog'`)).toHaveLength(1)
})

test('a role that may create nothing is told what it needs', async () => {
  await expect(as('stats', 'folio').open()).rejects.toThrow('CREATE on the schema public')
})

test("another Prisma app's database is called that, and left alone", async () => {
  const db = await database('shop')
  await db.query(`CREATE TABLE _prisma_migrations AS SELECT '20240101000000_init' AS migration_name,
    now() AS finished_at, NULL AS rolled_back_at`)
  await expect(db.open()).rejects.toThrow(/another Prisma app.*20240101000000_init/)
  expect(await db.query(`SELECT FROM pg_tables WHERE schemaname = 'public'`)).toHaveLength(1)
})
