import { beforeEach, expect, test } from 'bun:test'
import { pagination } from '#app/pagination/index.ts'
import { openFixture } from '../fixture.ts'

const { client, query, session, fill } = await openFixture()

const orderBy = [{ pinned: 'desc' }, { at: 'desc' }, { id: 'asc' }]
const prisma = client.$extends(pagination({ counted: { item: [{ name: 'items', orderBy }] } }))
await prisma.$counted.install()
beforeEach(() => query('TRUNCATE items CASCADE'))

const add = (from, to = from) => `INSERT INTO items (id) SELECT generate_series(${from}, ${to})`
const total = async () =>
  (await prisma.item.paginate({ orderBy }).withPages({ limit: 1, includePageCount: true }))[1]
    .totalCount
const waiting = async () => (await query('SELECT cardinality(counted_items.waiting()) AS n'))[0].n

test.each(['READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE'])(
  'at %s, a writer neither waits for another nor fails after it',
  async (level) => {
    using first = await session()
    using second = await session()
    await first.query(`BEGIN ISOLATION LEVEL ${level}; ${add(1, 100)}`)
    await second.query(
      `SET lock_timeout = 1000; BEGIN ISOLATION LEVEL ${level}; ${add(101, 200)}; COMMIT`,
    )
    await first.query('COMMIT')
    expect([await total(), await prisma.$counted.verify()]).toEqual([200, []])
  },
)

test('folding keeps up by itself, while a long transaction stays open', async () => {
  using slow = await session()
  await slow.query(`BEGIN; ${add(1001, 1100)}`)
  using quick = await session()
  await quick.query('SELECT setseed(0.13)')
  for (let id = 1; id <= 400; id++) await quick.query(add(id))
  expect(await waiting()).toBeLessThan(150)
  await slow.query('COMMIT')
  expect([await waiting(), await total()]).toEqual([0, 500])
})

test('what a writer had to leave behind, a reader folds', async () => {
  using folder = await session()
  await folder.query(`BEGIN; ${add(1)}; SELECT counted_items.fold()`)
  await query(add(2, 1000))
  await folder.query('COMMIT')
  expect([await waiting(), await total(), await waiting()]).toEqual([999, 1000, 0])
})

test('upserts, immediate constraints and a replication role are all counted', async () => {
  using writer = await session()
  await writer.query(`${add(1, 300)}; SET CONSTRAINTS ALL IMMEDIATE;
    ${add(101, 600)} ON CONFLICT (id) DO UPDATE SET pinned = true;
    SET session_replication_role = replica; DELETE FROM items WHERE id % 6 = 0`)
  expect([await total(), await prisma.$counted.verify()]).toEqual([500, []])
})

test('a deep page reads few rows, among 20,000 that tie', async () => {
  await fill(20_000, { at: 'now()' })
  const read = `SELECT sum(pg_stat_get_xact_tuples_returned(oid))::int AS rows FROM pg_class
    WHERE relname ~ '^(items|counted_items|short_runs|long_runs)'`
  for (const page of [1, 1000, 2000]) {
    await prisma.$transaction(async (transaction) => {
      const [before] = await transaction.$queryRawUnsafe(read)
      const [rows] = await transaction.item.paginate({ orderBy }).withPages({ page, limit: 10 })
      const [after] = await transaction.$queryRawUnsafe(read)
      expect(rows[0].id).toBe(page * 10 - 9)
      expect(after.rows - before.rows).toBeWithin(10, 400)
    })
  }
})
