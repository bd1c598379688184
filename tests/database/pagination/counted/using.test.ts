import { beforeEach, expect, test } from 'bun:test'
import { CountedIndexError, PaginatorError, pagination } from '#app/pagination/index.ts'
import { idOf, openFixture } from '../fixture.ts'
import { counting, schemasIn } from './lists.ts'

const fixture = await openFixture()
const { client, connect, query, fill, statementsOf } = fixture

const orderBy = { at: 'desc' }
const where = { rank: 1, level: 'LOW' }
const list = { orderBy, per: ['rank'], where: { level: 'LOW' } }
const third = { page: 3, limit: 4, includePageCount: true }
const declaring = (counted, on = client) => on.$extends(pagination({ counted }))

let prisma = null
beforeEach(async () => {
  await fill(60, {
    rank: 'n % 2',
    at: `timestamptz '2020-01-01Z' + n * interval '1 day'`,
    day: `date '2020-01-01' + nullif(n % 3, 0)`,
    exact_at: 'now()',
    big: '9007199254740990 + n',
    price: 'nullif(n % 3, 1) / 3.0',
    ratio: 'n / 10.0',
    weight: 'n / 7.0',
    pinned: 'nullif(n % 3, 2) = 0',
  })
  prisma = await counting(fixture, [list])
})

const labelled = {
  result: { item: { label: { needs: { slug: true }, compute: (item) => `#${item.slug}` } } },
}

test.each([
  ['every column', {}, true],
  ['a select', { select: { price: true, level: true, slug: false } }, true],
  [
    "an omit, over the client's",
    { omit: { name: false, big: true } },
    true,
    { omit: { item: { name: true, day: true } } },
  ],
  ['an include', { include: { notes: true } }, false],
  ['a computed field', { select: { label: true } }, false, {}, labelled],
])(
  'a counted page equals an uncounted one, with %s',
  async (_, shape, isOneStatement, options = {}, extension = {}) => {
    const read = (on, counted) =>
      declaring(counted, on)
        .$extends(extension)
        .item.paginate({ where, orderBy, ...shape })
        .withPages({ ...third, includeCursors: true })
    const on = options.omit ? connect(options) : client
    const expected = await read(on, {})
    expect(expected[0]).toHaveLength(4)
    expect(await read(on, { item: [list] })).toEqual(expected)

    const statements = await statementsOf(() => read(client, { item: [list] }))
    expect(statements.length === 1).toBe(isOneStatement)
    expect(statements.filter((one) => /COUNT\(/.test(one.query))).toEqual([])
  },
)

test.each([
  [{ where, orderBy }, 'matches'],
  [
    { where: { AND: [{ level: { equals: 'LOW' } }, { rank: 0 }] }, orderBy: { at: 'asc' } },
    'matches',
  ],
  [{ where: { ...where, at: { lte: new Date('2020-02-20Z') } }, orderBy }, 'matches'],
  [{ where, orderBy: [orderBy, { id: 'asc' }] }, 'has another order'],
  [{ where, orderBy, distinct: 'slug' }, 'needs an order that can be sought'],
  [{ where: { rank: 1 }, orderBy }, `needs the condition "level" = 'low'`],
  [{ where: { ...where, rank: { in: [0, 1] } }, orderBy }, 'needs one value of rank'],
  [{ where: { ...where, id: { gt: 5 } }, orderBy }, 'does not count by this condition on id'],
  [
    { where: { ...where, notes: { none: {} } }, orderBy },
    'does not count by this condition on notes',
  ],
])('%j is right, and explained: %s', async (args, reason) => {
  const pager = prisma.item.paginate(args)
  const plain = fixture.prisma.item.paginate(args)
  expect(await pager.explain()).toEqual({
    counted: reason === 'matches',
    reason: `counted.item[0] ${reason}.`,
  })
  expect(await pager.withPages(third)).toEqual(await plain.withPages(third))
  const withTotal = { limit: 2, includeTotal: true }
  expect(await pager.withCursor(withTotal)).toEqual(await plain.withCursor(withTotal))
})

test.each([
  [{ rank: 1 }, true, [43, 41, 39, 37], 30],
  [{ rank: 1, id: { lt: 30 } }, false, [13, 11, 9, 7], 15],
])(
  'the where that a query extension makes is the one that counts: %j',
  async (added, counted, ids, total) => {
    const $allOperations = ({ args, query: run }) =>
      run({ ...args, where: { ...args.where, ...added } })
    const scope = { query: { item: { $allOperations } } }
    async function check(on) {
      const pager = on.item.paginate({ where: { level: 'LOW', rank: 0 }, orderBy })
      const [rows, { totalCount }] = await pager.withPages(third)
      const [, byCursor] = await pager.withCursor({ limit: 1, includeTotal: true })
      expect([rows.map(idOf), totalCount, byCursor.totalCount]).toEqual([ids, total, total])
      expect(await pager.explain()).toMatchObject({ counted })
    }
    await check(prisma.$extends(scope))
    await check(declaring({ item: [list] }, client.$extends(scope)))
    await prisma.$extends(scope).$transaction(check)
  },
)

test.each([
  [{ thing: [{}] }, 'Invalid counted: expected models of this client, got "thing"'],
  [{ item: list }, 'Invalid counted.item: expected an array of lists'],
  [{ item: [{ order: orderBy }] }, 'Invalid counted.item[0]: expected an object of orderBy'],
  [{ item: [list, list] }, 'Invalid counted.item[1]: expected a list that is declared once'],
  [
    { item: [{ orderBy: { team: { name: 'asc' } } }] },
    'counted.item[0].orderBy: expected columns of Item itself',
  ],
  [{ item: [{ orderBy: { nothing: 'asc' } }] }, 'counted.item[0].orderBy'],
  [{ item: [{ per: ['team'] }] }, 'Invalid counted.item[0].per'],
  [{ item: [{ where: { name: { contains: 'a' } } }] }, 'Invalid counted.item[0].where'],
  [{ item: [{ where: { level: 'LOUD' } }] }, 'Invalid counted.item[0].where'],
  [{ item: [{ name: 'a; b' }] }, 'Invalid counted.item[0].name'],
  [{ reading: [{}] }, 'no time finer than milliseconds'],
])('%j cannot be counted', (counted, message) => {
  expect(() => declaring(counted)).toThrow(PaginatorError)
  expect(() => declaring(counted)).toThrow(message)
})

test('a range means what it does to Prisma, in a session of any time zone', () =>
  prisma.$transaction(async (transaction) => {
    await transaction.$executeRaw`SET LOCAL TimeZone = 'Asia/Tokyo'`
    const ranged = { ...where, at: { lte: new Date('2020-01-10T05:00Z') } }
    const [, meta] = await transaction.item.paginate({ where: ranged, orderBy }).withPages(third)
    expect(meta.totalCount).toBe(await transaction.item.count({ where: ranged }))
  }))

test.each([[new Date('never')], [[]], [{ later: 1 }]])(
  'a filter that Prisma refuses is refused: %p',
  async (at) => {
    const pager = prisma.item.paginate({ where: { ...where, at }, orderBy })
    await expect(pager.withPages(third)).rejects.toThrow('Invalid')
  },
)

async function expectStale(stale) {
  const error = await stale.item
    .paginate({ where, orderBy })
    .withPages(third)
    .catch((e) => e)
  expect(error).toBeInstanceOf(CountedIndexError)
  expect(error.message).toContain('counted.item[0] is missing or stale')
  expect(await stale.$counted.verify()).toEqual([
    { list: 'counted.item[0]', problem: error.message },
  ])
}

test.each([true, false])(
  'missing or stale SQL is an error, which installing mends (ownSchema: %p)',
  async (ownSchema) => {
    const named = { name: 'mine', ownSchema }
    const [before, after] = [
      { ...list, ...named },
      { orderBy, where, ...named },
    ].map((one) => declaring({ item: [one] }))
    await expectStale(before)
    await before.$counted.install()
    await expectStale(prisma)
    await expectStale(after)
    await after.$counted.install()
    await query('ALTER TABLE items DISABLE TRIGGER counted_mine_delete')
    await expectStale(after)
    await after.$counted.install()
    expect(await after.$counted.verify()).toEqual([])

    await declaring({ item: [] }).$counted.install()
    const left = `SELECT relname FROM pg_class WHERE relname ~ 'counted' UNION SELECT proname FROM pg_proc
    WHERE proname ~ 'counted' UNION SELECT tgname FROM pg_trigger WHERE tgname ~ 'counted'`
    expect([await query(left), await schemasIn(fixture)]).toEqual([[], []])
  },
)

test('verify names a count that is wrong', async () => {
  const [schema] = await schemasIn(fixture)
  await query(`UPDATE ${schema}.short_runs SET size = size + 1 WHERE k2 = 59`)
  const differences = await prisma.$counted.verify()
  expect(differences.map(({ problem }) => problem)).toEqual([
    'Run 1 of the list (1) counts 3 rows, and has 2.',
    expect.stringContaining('A long run is kept as'),
  ])
})

test('a change of type is refused, and a table that triggers cannot follow is not counted', async () => {
  await expect(query('ALTER TABLE items ALTER at TYPE timestamptz(0)')).rejects.toThrow(
    'cannot alter type',
  )
  await query('CREATE TABLE more_members () INHERITS (members)')
  await expect(declaring({ member: [{}] }).$counted.install()).rejects.toThrow('cannot be counted')
})

test("the table's own b-tree is used if it fits, and else one is made", async () => {
  const made = async (lists) => {
    await declaring({ item: lists }).$counted.install()
    return (
      await query(`SELECT FROM pg_indexes WHERE tablename = 'items' AND indexname ~ '^counted'`)
    ).length
  }
  await query('CREATE INDEX ON items (rank, at, id)')
  expect([await made([{ orderBy, per: ['rank'] }]), await made([{ orderBy }])]).toEqual([0, 1])
})
