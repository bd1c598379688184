import { expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { pagination } from '#app/pagination/index.ts'
import { idOf, openFixture } from '../fixture.ts'
import { counting, schemasIn } from './lists.ts'

const fixture = await openFixture()
const { client, query, session } = fixture
await query(`
  ALTER TABLE items ALTER name TYPE text COLLATE "en-x-icu", ALTER slug TYPE text COLLATE "C";
  CREATE SEQUENCE ids;
  INSERT INTO teams SELECT n, '', 0, now() FROM generate_series(0, 1) n`)

const day = (n) => new Date(Date.UTC(2020, 0, 1 + n))

/** Each field's column, its value for a number `n`, and values to compare it with. */
const FIELDS = {
  rank: ['rank', 'n % 3', [0, 1, 2]],
  name: ['name', `(ARRAY['a', 'B', 'b', 'é', '', 'it''s $$ \\'])[1 + n % 6]`, ['b', "it's $$ \\"]],
  slug: ['slug', `(ARRAY['a', 'B'])[1 + n % 2] || gen_random_uuid()`, ['B', 'a8']],
  score: ['score', 'nullif(n % 5, 4) - 1', [-1, 0, 2]],
  at: ['at', `timestamptz '2020-01-01Z' + n % 17 * interval '1 day'`, [day(0), day(8), day(30)]],
  day: ['day', `date '2020-01-01' + nullif(n % 4, 0)`, [day(1), day(2)]],
  exactAt: ['exact_at', `timestamptz '2020-01-01Z' + nullif(n % 7, 3) * interval '1 us'`, [day(0)]],
  big: ['big', '9007199254740990 + n % 11', [9007199254740993n]],
  price: ['price', 'nullif(n % 9, 0) / 4.0', ['0.5', '1.25']],
  weight: ['weight', 'n % 13 / 10.0', [0.3, 1]],
  pinned: ['pinned', 'nullif(n % 3, 2) = 0', [true, false]],
  level: ['level', '(enum_range(NULL::level))[1 + n / 2 % 3]', ['LOW', 'MEDIUM']],
  teamId: ['team_id', 'nullif(n / 3 % 3, 2)', [0, 1]],
}
const NULLABLE = ['score', 'day', 'exactAt', 'price', 'pinned', 'teamId']

const sorted = (field) =>
  fc
    .tuple(fc.constantFrom('asc', 'desc'), fc.constantFrom(undefined, 'first', 'last'))
    .map(([sort, nulls]) => ({
      [field]: nulls && NULLABLE.includes(field) ? { sort, nulls } : sort,
    }))

const anyList = fc.record({
  orderBy: fc
    .shuffledSubarray(Object.keys(FIELDS), { minLength: 1, maxLength: 3 })
    .chain((fields) => fc.tuple(...fields.map(sorted))),
  per: fc.shuffledSubarray(['teamId', 'level', 'name'], { maxLength: 2 }),
  where: fc.constantFrom(
    {},
    { rank: { not: 1 } },
    { score: { not: null }, rank: { in: [0, 1] } },
    { OR: [{ pinned: true }, { name: "it's $$ \\" }, { at: { gt: day(9) } }] },
    { NOT: { price: { lt: '0.75' } } },
  ),
})

const columns = Object.values(FIELDS).map(([column]) => column)
const values = Object.values(FIELDS).map(([, value]) => value)
const insert = (count) => `INSERT INTO items (id, ${columns})
  SELECT n, ${values} FROM (SELECT nextval('ids')::int AS n FROM generate_series(1, ${count})) AS ids`

/** Each writer keeps to its own rows, so that only the index could make one wait for another. */
const writeBy = (writer) => {
  const some = fc
    .tuple(fc.constantFrom(1, 2, 5, 23), fc.nat(22))
    .map(([n, rest]) => `id % 3 = ${writer} AND id / 3 % ${n} = ${rest % n}`)
  const move = ([rows, step]) => `UPDATE items SET (${columns}) =
    (SELECT ${values} FROM (SELECT id * 7 + ${step} AS n) AS moved) WHERE ${rows}`
  return fc.oneof(
    fc.constantFrom(1, 1, 3, 20, 150).map(insert),
    fc.tuple(some, fc.nat(50)).map(move),
    some.map((rows) => `DELETE FROM items WHERE ${rows}`),
    some.map((rows) => `WITH gone AS (DELETE FROM items WHERE ${rows}) ${insert(9)}`),
  )
}
const transactionsBy = (writer) =>
  fc.array(
    fc
      .tuple(
        fc.constantFrom('READ COMMITTED', 'REPEATABLE READ'),
        fc.array(writeBy(writer), { minLength: 1, maxLength: 3 }),
        fc.constantFrom('COMMIT', 'COMMIT', 'COMMIT', 'ROLLBACK'),
      )
      .map(([level, writes, end]) => [`BEGIN ISOLATION LEVEL ${level}`, ...writes, end]),
    { minLength: 2, maxLength: 4 },
  )

const anyCall = fc.record({
  pick: fc.nat(),
  range: fc.constantFrom([], [], ['lte'], ['gt'], ['gte', 'lt'], ['equals']),
  reversed: fc.boolean(),
  limit: fc.integer({ min: 1, max: 9 }),
})

function argumentsOf({ orderBy, per, where }, { pick, range, reversed }) {
  const sample = (field, turn) => FIELDS[field][2][(pick + turn) % FIELDS[field][2].length]
  const pins = per.map((field) => ({
    [field]: field === 'teamId' && pick % 3 === 0 ? null : sample(field, 0),
  }))
  const lead = orderBy.flatMap(Object.keys).find((field) => !per.includes(field))
  const canRange = lead && !/pinned|level/.test(lead)
  const bounds = canRange ? range.map((sign, at) => ({ [lead]: { [sign]: sample(lead, at) } })) : []
  const opposite = { asc: 'desc', desc: 'asc', first: 'last', last: 'first' }
  const flipped = JSON.parse(JSON.stringify(orderBy), (_, word) => opposite[word] ?? word)
  return { where: { AND: [where, ...pins, ...bounds] }, orderBy: reversed ? flipped : orderBy }
}

/** The index against `OFFSET` and `count`, in one snapshot, on the first, the last and some page. */
const expectExact = (prisma, list, call) =>
  prisma.$transaction(
    async (transaction) => {
      const args = argumentsOf(list, call)
      const { limit, pick } = call
      // With a relation the rows are fetched by Prisma, and without one by the index's statement.
      const select = { id: true, ...(pick % 2 === 0 && { team: true }) }
      const pager = transaction.item.paginate({ ...args, select })
      const total = await transaction.item.count({ where: args.where })
      const last = Math.ceil(total / limit)
      expect(await pager.explain()).toMatchObject({ counted: true })
      for (const page of new Set([1, 1 + (pick % (last + 1)), last || 1])) {
        const [rows, meta] = await pager.withPages({ page, limit, includePageCount: true })
        const [lastSort] = Object.values(args.orderBy.at(-1))
        const expected = await transaction.item.findMany({
          where: args.where,
          orderBy: [...args.orderBy, { id: lastSort.sort ?? lastSort }],
          select,
          skip: (page - 1) * limit,
          take: limit,
        })
        expect([rows, meta.totalCount, meta.isLastPage]).toEqual([expected, total, page >= last])
      }
    },
    { isolationLevel: 'RepeatableRead', timeout: 60_000 },
  )

async function write(transactions) {
  using connection = await session()
  for (const statement of transactions.flat()) await connection.query(statement)
}

test('pages and totals equal OFFSET and count, for any list, while anyone writes', () =>
  fc.assert(
    fc.asyncProperty(
      anyList,
      fc.tuple(...[0, 1, 2].map(transactionsBy)),
      fc.constantFrom('', '', `${insert(40)}; TRUNCATE items CASCADE; ${insert(60)}`),
      fc.array(anyCall, { minLength: 5, maxLength: 5 }),
      async (list, writers, truncation, calls) => {
        await query(`TRUNCATE items CASCADE; ALTER SEQUENCE ids RESTART; ${insert(120)}`)
        const prisma = await counting(fixture, [list])
        const read = async (some) => {
          for (const call of some) await expectExact(prisma, list, call)
        }
        await Promise.all([...writers.map(write), read(calls.slice(0, 2))])
        if (truncation) await query(truncation)
        // Few enough changes that they mostly stay pending.
        await query(`${insert(2)}; DELETE FROM items WHERE id % 97 = 0`)
        await read(calls.slice(2))
        expect(await prisma.$counted.verify()).toEqual([])
      },
    ),
    {
      seed: 13,
      numRuns: 15,
      endOnFailure: true,
    },
  ))

test('pages are exact while none of a transaction’s many changes is folded', async () => {
  const list = { orderBy: [{ score: 'desc' }, { name: 'asc' }], per: [], where: {} }
  await query(`TRUNCATE items CASCADE; ${insert(300)}`)
  const prisma = await counting(fixture, [list])
  const [schema] = await schemasIn(fixture)
  await query(`ALTER TABLE ${schema}.pending DISABLE TRIGGER USER;
    DELETE FROM items WHERE score IS NULL AND id % 2 = 0; ${insert(40)}`)
  const all = await fixture.idsBy('score DESC, name, id')
  const walked = []
  for (let page = 1; page <= Math.ceil(all.length / 7); page++) {
    const [rows] = await prisma.item
      .paginate({ orderBy: list.orderBy })
      .withPages({ page, limit: 7 })
    walked.push(...rows.map(idOf))
  }
  expect(walked).toEqual(all)
  expect(await query(`SELECT count(*)::int FROM ${schema}.pending`)).toEqual([{ count: 2 }])
})

test('UUIDs and compound keys name their rows', async () => {
  await query(`TRUNCATE items CASCADE; ${insert(1)};
    INSERT INTO notes SELECT gen_random_uuid(), id FROM items, generate_series(1, 200);
    INSERT INTO members SELECT n % 7, n, 'role ' || n % 3 FROM generate_series(1, 200) n`)
  const prisma = client.$extends(
    pagination({
      counted: { note: [{}], member: [{ orderBy: { role: 'desc' } }, { per: ['teamId'] }] },
    }),
  )
  await prisma.$counted.install()
  for (const [model, args] of [
    ['note', {}],
    ['member', { orderBy: { role: 'desc' } }],
    ['member', { where: { teamId: 3 } }],
  ]) {
    const options = { page: 3, limit: 9, includePageCount: true }
    const expected = await fixture.prisma[model].paginate(args).withPages(options)
    expect(expected[0]).toHaveLength(9)
    expect(await prisma[model].paginate(args).withPages(options)).toEqual(expected)
    expect(await prisma[model].paginate(args).explain()).toMatchObject({ counted: true })
  }
})
