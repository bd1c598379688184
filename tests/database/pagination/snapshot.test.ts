import { beforeEach, expect, test } from 'bun:test'
import { pagination } from '#app/pagination/index.ts'
import { idOf, openFixture } from './fixture.ts'

const { client, prisma, query, fill, statementsOf } = await openFixture()

beforeEach(() => fill(5, { exact_at: `'2020-01-01Z'::timestamptz + n * interval '1 us'` }))

/** After each of the pager's queries, another connection adds a row at either end of the list. */
function interrupted(defaults) {
  let next = 100
  async function $allOperations({ args, query: run }) {
    const result = await run(args)
    await query('INSERT INTO items (id) VALUES ($1), ($2)', [next, -next++])
    return result
  }
  return client.$extends(pagination(defaults)).$extends({ query: { item: { $allOperations } } })
}

test('a write between counting and fetching changes neither rows nor total', async () => {
  const pager = interrupted().item.paginate()
  const [rows, meta] = await pager.withPages({ limit: 10, includePageCount: true })
  expect([rows.map(idOf), meta.totalCount]).toEqual([[1, 2, 3, 4, 5], 5])
  expect(await prisma.item.count()).toBe(9)

  const [all, { totalCount }] = await pager.withCursor({ limit: 50, includeTotal: true })
  expect([all.length, totalCount]).toEqual([9, 9])
})

test('an index is read in the same snapshot as the rows', async () => {
  async function index(offset, transaction) {
    const total = await transaction.item.count()
    await query('DELETE FROM items')
    return { total, skip: offset }
  }
  const [rows] = await prisma.item.paginate().withPages({ page: 2, limit: 3, index })
  expect(rows.map(idOf)).toEqual([4, 5])
})

test('snapshot: false opens no transaction', async () => {
  const pager = interrupted({ snapshot: false }).item.paginate()
  const [rows, { totalCount }] = await pager.withCursor({ limit: 50, includeTotal: true })
  expect([rows.length, totalCount]).toEqual([5, 7])
})

test("inside the caller's transaction, every query uses it", async () => {
  const undone = prisma.$transaction(async (transaction) => {
    await transaction.$executeRaw`INSERT INTO items (id, exact_at)
      VALUES (6, '2020-01-01 00:00:00.000006Z'), (7, '2020-01-01 00:00:00.000007Z')`
    const pager = transaction.item.paginate({ orderBy: { exactAt: 'asc' } })
    const statements = await statementsOf(async () => {
      const [[page, meta], [after, { totalCount }]] = await Promise.all([
        pager.withPages({ page: 2, limit: 3, includePageCount: true, includeCursors: true }),
        pager.withCursor({ limit: 3, after: '6', includeTotal: true }),
      ])
      expect([page.map(idOf), meta.totalCount]).toEqual([[4, 5, 6], 7])
      expect([after.map(idOf), totalCount]).toEqual([[7], 7])
      await transaction.item.delete({ where: { id: 6 } })
      const [rest] = await pager.withCursor({ limit: 3, after: meta.endCursor })
      expect(rest.map(idOf)).toEqual([7])
    })
    expect(statements.filter((one) => /SAVEPOINT|COMMIT/.test(one.query))).toEqual([])
    throw new Error('Roll back')
  })
  await expect(undone).rejects.toThrow('Roll back')
  expect(await prisma.item.count()).toBe(5)
})

test('extensions added after this one apply to its queries too', async () => {
  const $allOperations = ({ args, query: run }) =>
    run({ ...args, where: { ...args.where, id: { gt: 2 } } })
  const extended = prisma.$extends({
    query: { item: { $allOperations } },
    result: { item: { label: { needs: { slug: true }, compute: (item) => `#${item.slug}` } } },
  })
  const [rows, meta] = await extended.item
    .paginate()
    .withPages({ limit: 1, includePageCount: true })
  expect([rows[0].label, meta.totalCount]).toEqual(['#item-3', 3])
})

test('more pages at once than the pool has connections all arrive', async () => {
  const page = () => prisma.item.paginate().withPages({ limit: 2, includePageCount: true })
  const pages = await Promise.all(Array.from({ length: 40 }, page))
  expect(pages.map(([, meta]) => meta.totalCount)).toEqual(Array(40).fill(5))
})
