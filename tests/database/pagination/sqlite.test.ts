import { afterAll, expect, test } from 'bun:test'
import { PrismaLibSql } from '@prisma/adapter-libsql'
import { pagination } from '#app/pagination/index.ts'
import { generatedClient } from '#tests/support/generated-client.ts'
import { expectWalks, pageSourceContract } from '#tests/support/page-source-contract.ts'
import { scratch } from '#tests/support/scratch.ts'

const folder = scratch()
const { PrismaClient } = await generatedClient('sqlite')
const client = new PrismaClient({ adapter: new PrismaLibSql({ url: `file:${folder.path('db')}` }) })
const prisma = client.$extends(pagination())
afterAll(async () => {
  await client.$disconnect()
  folder[Symbol.dispose]()
})
await client.$executeRaw`CREATE TABLE Item (id INTEGER PRIMARY KEY, at DATETIME,
  hour INTEGER NOT NULL DEFAULT 0, name TEXT NOT NULL DEFAULT '' COLLATE NOCASE)`

const idsBy = async (order) =>
  (await client.$queryRawUnsafe(`SELECT id FROM Item ORDER BY ${order}`)).map(({ id }) =>
    Number(id),
  )

for (const column of ['at', 'hour']) {
  pageSourceContract(`SQLite, by ${column}`, {
    pager: () => prisma.item.paginate({ orderBy: { [column]: 'desc' } }),
    insert: (rows) =>
      client.item.createMany({ data: rows.map((row) => ({ ...row, hour: row.at / 3_600_000 })) }),
    remove: (ids) => client.item.deleteMany({ where: { id: { in: ids } } }),
    clear: () => client.item.deleteMany(),
    orderedIds: () => idsBy('at DESC, id DESC'),
  })
}

async function fill(at) {
  await client.item.deleteMany()
  await client.$executeRawUnsafe(`INSERT INTO Item (id, at, name)
    SELECT value, ${at}, substr('aBcAbC', 1 + value % 6, 1) FROM json_each('[1, 2, 3, 4, 5, 6, 7, 8, 9]')`)
}

test.each([
  ['text with a space', `'2024-12-30 09:19:0' || (value * 4 % 5)`],
  ['Unix milliseconds', '1735550341000 + value * 4 % 5'],
  ['either', `iif(value % 2, '2024-12-30 09:19:0' || value, 1735550341000 + value)`],
])('cursors reach all nine rows when dates are stored as %s', async (_, at) => {
  await fill(at)
  for (const sort of ['asc', 'desc']) {
    const expected = await idsBy(`at ${sort}, id ${sort}`)
    expect(expected).toHaveLength(9)
    await expectWalks(prisma.item.paginate({ orderBy: { at: sort } }), 1, expected)
  }
})

test('a cursor whose row is gone keeps its place among nulls and in a collation', async () => {
  for (let gone = 1; gone < 9; gone++) {
    await fill(`iif(value % 3, '2024-12-30 09:19:0' || (value % 2), NULL)`)
    const all = await idsBy('at DESC, name, id')
    const pager = prisma.item.paginate({ orderBy: [{ at: 'desc' }, { name: 'asc' }] })
    const [, { endCursor }] = await pager.withCursor({ limit: gone })
    await client.item.delete({ where: { id: all[gone - 1] } })
    const [rest] = await pager.withCursor({ limit: null, after: endCursor })
    expect(rest.map(({ id }) => id)).toEqual(all.slice(gone))
  }
})

test('a counted index is refused, by name', () => {
  expect(() => client.$extends(pagination({ counted: { item: [{}] } }))).toThrow(
    'Invalid counted.item[0]: expected PostgreSQL, got "sqlite"',
  )
})
