import { expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { expectWalks } from '#tests/support/page-source-contract.ts'
import { idOf, openFixture } from './fixture.ts'

const { prisma, query } = await openFixture()

await query(`INSERT INTO teams VALUES
  (1, 'a', 5, '2020-01-01 00:00:00.000002'), (2, NULL, 5, '2020-01-01 00:00:00.000001'),
  (3, 'a', 9, '2020-01-01 00:00:00.001'), (4, 'B', 1, '2020-01-01 00:00:00.000002')`)

/** Few values for each column, so that ties are the rule; and awkward ones. */
const VALUES = {
  rank: [-32768, 0, 32767],
  name: ['', 'a', 'A', 'é', `'"\\%`, '日本😀', '2020-01-01T00:00:00.000Z'],
  score: [null, null, -1, 2147483647],
  at: ['1969-12-31T23:59:59.999Z', '2020-01-01T00:00:00Z', '2020-01-01T00:00:00.001Z'],
  day: [null, '2020-02-28', '2020-02-29'],
  exact_at: [
    null,
    '1969-12-31T23:59:59.999999Z',
    '2020-01-01T00:00:00Z',
    '2020-01-01T00:00:00.000001Z',
    '2020-01-01T00:00:00.000999Z',
    '2020-01-01T00:00:00.001Z',
    '9999-12-31T23:59:59.999999Z',
  ],
  big: ['-9223372036854775808', '9007199254740992', '9007199254740993'],
  price: [
    null,
    '-0.5',
    '1e-20',
    '12345678901234567890.00000000000000000001',
    '12345678901234567890',
  ],
  ratio: [0.1, 0.3, -1e-30, 16777216, 3.4e38],
  weight: [0.1 + 0.2, 0.3, 5e-324, -1e300, 1e21],
  pinned: [null, true, false],
  level: ['low', 'medium', 'high'],
  team_id: [null, 1, 2, 3, 4],
}

const field = (name, sql = name) => ({ sql: `items.${sql}`, term: (sort) => ({ [name]: sort }) })
const ofTeam = (name, sql = name) => ({
  sql: `teams.${sql}`,
  term: (sort) => ({ team: { [name]: sort } }),
})
const REQUIRED = [
  ...['id', 'slug', 'rank', 'name', 'at', 'big', 'ratio', 'weight', 'level'].map((n) => field(n)),
  ofTeam('size'),
  ofTeam('foundedAt', 'founded_at'),
]
const OPTIONAL = [
  ...['score', 'day', 'price', 'pinned'].map((name) => field(name)),
  field('exactAt', 'exact_at'),
  ofTeam('name'),
]

const sort = fc.constantFrom('asc', 'desc')
const sorting = (column, sort, nulls) => ({
  column: column.sql,
  sort,
  sql: `${column.sql} ${sort}${nulls ? ` NULLS ${nulls}` : ''}`,
  term: column.term(nulls ? { sort, nulls } : sort),
})
const anySorting = fc
  .oneof(
    fc.tuple(fc.constantFrom(...REQUIRED), sort),
    fc.tuple(fc.constantFrom(...OPTIONAL), sort, fc.constantFrom(null, 'first', 'last')),
  )
  .map((parts) => sorting(...parts))
const anyOrder = fc.uniqueArray(anySorting, { maxLength: 3, selector: (one) => one.column })
const anyRow = fc.record(
  Object.fromEntries(Object.entries(VALUES).map(([name, all]) => [name, fc.constantFrom(...all)])),
)
const anyRows = (maxLength) => fc.array(anyRow, { maxLength, size: 'max' })
const anyLimit = fc.integer({ min: 1, max: 6 })

function insert(rows, firstId) {
  const numbered = rows.map((row, at) => ({ ...row, id: firstId + at, slug: `s${firstId + at}` }))
  const sql = 'INSERT INTO items SELECT * FROM json_populate_recordset(NULL::items, $1)'
  return query(sql, [JSON.stringify(numbered)])
}

async function replaceRows(rows) {
  await query('DELETE FROM items')
  await insert(rows, 1)
}

async function plainOrder(order, condition = 'true') {
  const terms = [...order.map((one) => one.sql), `items.id ${order.at(-1)?.sort ?? 'asc'}`]
  const rows = await query(`SELECT items.id FROM items LEFT JOIN teams ON teams.id = team_id
    WHERE ${condition} ORDER BY ${terms}`)
  return rows.map(idOf)
}

const pagerFor = (order, where) =>
  prisma.item.paginate({ where, orderBy: order.map((one) => one.term), select: { id: true } })

test('every kind of column is followed, value by value', async () => {
  const row = (n) =>
    Object.fromEntries(Object.entries(VALUES).map(([name, all]) => [name, all[n % all.length]]))
  await replaceRows(Array.from({ length: 9 }, (_, n) => row(n)))
  for (const [at, column] of [...REQUIRED, ...OPTIONAL].entries()) {
    const order = [sorting(column, at % 2 ? 'asc' : 'desc')]
    await expectWalks(pagerFor(order), 1, await plainOrder(order))
  }
})

test('over random rows, orders and page sizes, all three walks equal one ORDER BY', async () => {
  const walks = async (rows, order, limit, filtered) => {
    await replaceRows(rows)
    const where = filtered ? { OR: [{ rank: 0 }, { pinned: true }], AND: { id: { gt: 1 } } } : {}
    const condition = filtered ? '(rank = 0 OR pinned) AND items.id > 1' : 'true'
    await expectWalks(pagerFor(order, where), limit, await plainOrder(order, condition))
  }
  const property = fc.property(anyRows(20), anyOrder, anyLimit, fc.boolean(), walks)
  await fc.assert(property, { seed: 11, numRuns: 40 })
})

test("a page follows its cursor's place after rows are added, and its own is deleted", async () => {
  const walk = async (rows, added, order, limit, pick, backward) => {
    await replaceRows(rows)
    const page = 1 + (pick % rows.length)
    const [[edge], meta] = await pagerFor(order).withPages({ page, limit: 1, includeCursors: true })
    await insert(added, 100)
    const all = await plainOrder(order)
    await query('DELETE FROM items WHERE id = $1', [edge.id])

    const [before, after] = [
      all.slice(0, all.indexOf(edge.id)),
      all.slice(all.indexOf(edge.id) + 1),
    ]
    const [found, { hasPreviousPage, hasNextPage }] = await pagerFor(order).withCursor({
      limit,
      [backward ? 'before' : 'after']: meta.endCursor,
    })
    expect([found.map(idOf), hasPreviousPage, hasNextPage]).toEqual(
      backward
        ? [before.slice(-limit), before.length > limit, after.length > 0]
        : [after.slice(0, limit), before.length > 0, after.length > limit],
    )
  }
  const someRows = anyRows(25).filter((rows) => rows.length > 0)
  const inputs = [someRows, anyRows(5), anyOrder, anyLimit, fc.nat(), fc.boolean()]
  await fc.assert(fc.property(...inputs, walk), { seed: 12, numRuns: 80 })
})
