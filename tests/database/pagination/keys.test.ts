import { expect, test } from 'bun:test'
import { PaginatorError, pagination } from '#app/pagination/index.ts'
import { expectWalks } from '#tests/support/page-source-contract.ts'
import { idOf, openFixture } from './fixture.ts'

const { client, prisma, query, fill, idsBy } = await openFixture()

const bySlug = { getCursor: (item) => item.slug, parseCursor: (slug) => ({ slug }) }

test('times that differ only in microseconds give no loop and no gap', async () => {
  await fill(60, { exact_at: `'2020-01-01Z'::timestamptz + (n * 37 % 50 * 30) * interval '1 us'` })
  for (const sort of ['asc', 'desc']) {
    const pager = prisma.item.paginate({ orderBy: { exactAt: sort } })
    await expectWalks(pager, 7, await idsBy(`exact_at ${sort}, id ${sort}`))
  }
})

test('a null at the edge of a page does not end the walk', async () => {
  await fill(6, { score: 'CASE WHEN n > 3 THEN n END' })
  for (const nulls of ['first', 'last']) {
    const pager = prisma.item.paginate({ orderBy: { score: { sort: 'desc', nulls } } })
    const expected = await idsBy(`score DESC NULLS ${nulls}, id DESC`)
    for (const limit of [2, 3]) await expectWalks(pager, limit, expected)
  }
})

test('a cursor keeps its place when its row leaves the filter, or moves', async () => {
  await fill(6, { rank: 'n' })
  const pager = prisma.item.paginate({ where: { name: '' }, orderBy: { rank: 'asc' } })
  const [, { endCursor: after }] = await pager.withCursor({ limit: 2 })
  const next = async (cursor) => (await pager.withCursor({ limit: 2, ...cursor }))[0].map(idOf)

  await query(`UPDATE items SET name = 'hidden' WHERE id = 2`)
  expect(await next({ after })).toEqual([3, 4])
  expect(await next({ after: '2' })).toEqual([3, 4])
  expect(await next({ after: 'item-2', ...bySlug })).toEqual([3, 4])
  await query(`UPDATE items SET name = '', rank = 4 WHERE id = 2`)
  expect(await next({ after })).toEqual([3, 2])
})

test('a plain id outlives its row in the order of ids, and is refused in any other', async () => {
  await fill(4)
  await query('DELETE FROM items WHERE id = 2')
  const [rows] = await prisma.item.paginate().withCursor({ limit: 1, after: '2' })
  expect(rows.map(idOf)).toEqual([3])
  const byRank = prisma.item.paginate({ orderBy: { rank: 'asc' } })
  await expect(byRank.withCursor({ limit: 1, after: '2' })).rejects.toThrow(PaginatorError)
})

test("a default format of the caller's own serves numbered pages too, and alone", async () => {
  await fill(4)
  const args = { orderBy: { rank: 'asc' } }
  const pager = client.$extends(pagination({ cursor: bySlug })).item.paginate(args)
  const [, meta] = await pager.withPages({ limit: 2, includeCursors: true })
  const [rows] = await pager.withCursor({ limit: 2, after: meta.endCursor })
  expect([meta.endCursor, rows.map(idOf)]).toEqual(['item-2', [3, 4]])

  const [, { endCursor: after }] = await prisma.item.paginate(args).withCursor({ limit: 2 })
  await expect(pager.withCursor({ limit: 2, after })).rejects.toThrow(PaginatorError)
})

test('parseCursor alone reads old cursors, while new ones carry values', async () => {
  await fill(4)
  const pager = prisma.item.paginate({ orderBy: { rank: 'asc' } })
  const { parseCursor } = bySlug
  const [, { endCursor }] = await pager.withCursor({ limit: 1, after: 'item-1', parseCursor })
  await query('DELETE FROM items WHERE id = 2')
  const [rows] = await pager.withCursor({ limit: 1, after: endCursor, parseCursor })
  expect(rows.map(idOf)).toEqual([3])
})

test('a compound key breaks ties', async () => {
  await query(`INSERT INTO members VALUES (2, 1, 'a'), (1, 2, 'a'), (1, 1, 'b'), (2, 2, 'a')`)
  const pager = prisma.member.paginate({ orderBy: { role: 'asc' } })
  await expectWalks(pager, 1, ['12', '21', '22', '11'], (row) => `${row.teamId}${row.userId}`)
})

test('a UUID key is paged, and names its row as it stands', async () => {
  await fill(1)
  await query('INSERT INTO notes SELECT md5(n::text)::uuid, 1 FROM generate_series(1, 5) n')
  const ids = (await query('SELECT id FROM notes ORDER BY id')).map(idOf)
  const pager = prisma.note.paginate({ orderBy: { itemId: 'asc' } })
  await expectWalks(pager, 2, ids)
  expect((await pager.withCursor({ limit: 9, after: ids[2] }))[0].map(idOf)).toEqual(ids.slice(3))
  await expect(pager.withCursor({ limit: 9, after: 'nope' })).rejects.toThrow(PaginatorError)
})

test('a binary key is paged', async () => {
  await query(`INSERT INTO blobs VALUES ('\\x00'), ('\\xff00'), ('\\x7f8081')`)
  await expectWalks(prisma.blob.paginate(), 1, ['00', '7f8081', 'ff00'], (row) => row.id.toHex())
})

test('a key that holds microseconds is paged, until two rows look alike to Prisma', async () => {
  await query(`INSERT INTO readings
    SELECT n, '2020-01-01Z'::timestamptz - n * interval '1 us' FROM generate_series(1, 6) n`)
  const pager = prisma.reading.paginate({ orderBy: { at: 'asc' } })
  await expectWalks(pager, 1, [6, 5, 4, 3, 2, 1], (row) => row.sensor)

  await query(`INSERT INTO readings VALUES (6, '2019-12-31 23:59:59.999001Z')`)
  await expect(pager.withCursor({ limit: 1 })).rejects.toThrow('needs no microseconds')
})
