import { expect, test } from 'bun:test'
import { createPaginator, paginate, pagination } from '#app/pagination/index.ts'
import { expectWalks } from '#tests/support/page-source-contract.ts'
import { idOf, openFixture, tablesSql } from './fixture.ts'

const { client, connect, prisma, query, fill, idsBy } = await openFixture()

await query(`INSERT INTO teams VALUES (1, 'b', 3, now()), (2, 'a', 4, now())`)
await fill(9, { rank: 'n % 4', name: `'name-' || n`, team_id: 'nullif(n % 3, 0)' })
await query(`INSERT INTO notes SELECT gen_random_uuid(), id FROM items, generate_series(1, id % 3)`)

const whole = (row) => row
const orderBy = [{ team: { name: 'asc' } }, { rank: 'desc' }]
const expected = (model, args) => model.findMany({ ...args, orderBy: [...orderBy, { id: 'desc' }] })

test.each([
  ['select without the sort columns', { select: { name: true, rank: false } }],
  ['select of a relation alone', { select: { team: { select: { size: true } } } }],
  ['omit of the sort columns', { omit: { id: true, rank: true } }],
  ['include', { include: { team: { omit: { name: true } }, _count: true } }],
])('%s gives the rows that findMany gives', async (_, args) => {
  const pager = prisma.item.paginate({ ...structuredClone(args), orderBy })
  await expectWalks(pager, 4, await expected(prisma.item, args), whole)
})

test('fields that the client omits stay out, and computed ones still work', async () => {
  const next = { needs: { rank: true }, compute: (item) => item.rank + 1 }
  const { item } = connect({ omit: { item: { id: true, rank: true } } })
    .$extends(pagination())
    .$extends({ result: { item: { next } } })
  for (const args of [{}, { select: { next: true } }, { omit: { rank: false } }]) {
    const copy = (row) => Object.entries(row).sort()
    const rows = await expected(item, args)
    await expectWalks(item.paginate({ ...args, orderBy }), 4, rows.map(copy), copy)
  }
})

test('distinct gives right totals and whole walks', async () => {
  const pager = prisma.item.paginate({ distinct: ['rank'], orderBy: { name: 'desc' } })
  await expectWalks(pager, 3, [9, 8, 7, 6])
  const [, pages] = await pager.withPages({ limit: 3, includePageCount: true })
  const [, cursor] = await pager.withCursor({ limit: 3, includeTotal: true })
  expect([pages.totalCount, pages.pageCount, cursor.totalCount]).toEqual([4, 2, 4])
})

test('an order by a count is followed, even from a row that has left the list', async () => {
  const byNotes = { orderBy: { notes: { _count: 'desc' } } }
  await expectWalks(prisma.item.paginate(byNotes), 2, await idsBy('id % 3 DESC, id'))
  const pager = prisma.item.paginate({ ...byNotes, where: { id: { not: 5 } } })
  const [after] = await pager.withCursor({ limit: 2, after: '5' })
  const [before] = await pager.withCursor({ limit: 2, before: '5' })
  expect([before.map(idOf), after.map(idOf)]).toEqual([[2], [8, 1]])
  await expect(pager.withCursor({ limit: 2, after: '77' })).rejects.toThrow('Invalid after')
})

test('an order with empty or undefined terms is that of the others', async () => {
  const pager = prisma.item.paginate({ orderBy: [{}, { name: undefined }, { rank: 'asc' }] })
  await expectWalks(pager, 4, await idsBy('rank, id'))
})

test('a field that does not exist is named by Prisma', async () => {
  const pager = prisma.item.paginate({ orderBy: { colour: 'asc' } })
  await expect(pager.withCursor({ limit: 1 })).rejects.toThrow('colour')
})

test('defaults apply until a call overrides them', async () => {
  const { item } = client.$extends(
    pagination({
      pages: { limit: 2, includePageCount: true },
      cursor: { limit: null, includeTotal: true },
    }),
  )
  const summary = ([rows, meta]) => [rows.length, meta.totalCount]
  const pager = item.paginate()
  expect(summary(await pager.withPages())).toEqual([2, 9])
  expect(summary(await pager.withPages({ limit: undefined }))).toEqual([2, 9])
  expect(summary(await pager.withPages({ limit: null, includePageCount: false }))).toEqual([
    9,
    undefined,
  ])
  expect(summary(await pager.withCursor())).toEqual([9, 9])
  expect(summary(await pager.withCursor({ limit: 3 }))).toEqual([3, 9])
})

test('paginate and createPaginator extend only the models they are put on', async () => {
  const some = client.$extends({
    model: { item: { paginate }, team: { paginate: createPaginator({ pages: { limit: 1 } }) } },
  })
  expect((await some.item.paginate().withPages({ limit: 4 }))[0]).toHaveLength(4)
  expect((await some.team.paginate().withPages())[0]).toHaveLength(1)
  expect(some.note.paginate).toBeUndefined()
})

test("the adapter's schema is where microseconds and enums are read", async () => {
  await query(`BEGIN; CREATE SCHEMA "Other"; SET LOCAL search_path = "Other"; ${tablesSql}
    INSERT INTO items (id, exact_at) SELECT n, '2020-01-01Z'::timestamptz - n * interval '1 us'
    FROM generate_series(101, 106) n; COMMIT`)
  const { item } = connect({ schema: 'Other' }).$extends(pagination())
  const pager = item.paginate({ orderBy: [{ level: 'asc' }, { exactAt: 'asc' }] })
  await expectWalks(pager, 1, [106, 105, 104, 103, 102, 101])
})
