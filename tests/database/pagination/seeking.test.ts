import { expect, test } from 'bun:test'
import { openFixture } from './fixture.ts'

const { prisma, query, fill, statementsOf } = await openFixture()

const COUNT = 30_000
const THIRD = COUNT / 3
/** A page and the probes around it. Walking to any of the depths below reads thousands. */
const FEW_ROWS = 120

await fill(COUNT, {
  at: `'2020-01-01Z'::timestamptz + n * interval '1 second'`,
  exact_at: `'2020-01-01Z'::timestamptz + greatest(n, ${THIRD}) * interval '1000001 us'`,
  rank: `(n - 1) / ${THIRD}`,
  level: `(enum_range(NULL::level))[1 + (n - 1) / ${THIRD}]`,
  pinned: `n <= ${2 * THIRD}`,
  score: 'CASE WHEN n % 3 > 0 THEN n END',
})
const INDEXES = ['at', 'exact_at', 'rank', 'level', 'pinned', 'score'].map((name) => `${name}, id`)
for (const columns of [...INDEXES, 'rank, at DESC, id DESC']) {
  await query(`CREATE INDEX ON items (${columns})`)
}
await query('ANALYZE items')

function rowsRead(plan) {
  const own = plan['Relation Name']
    ? (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops']
    : 0
  return (plan.Plans ?? []).reduce((sum, child) => sum + rowsRead(child), own)
}

async function rowsReadBy(work) {
  let total = 0
  for (const { query: sql, params } of await statementsOf(work)) {
    if (!sql.startsWith('SELECT')) continue
    const [result] = await query(`EXPLAIN (ANALYZE, FORMAT JSON) ${sql}`, JSON.parse(params))
    total += rowsRead(result['QUERY PLAN'][0].Plan)
  }
  return total
}

async function cursorAt(pager, page) {
  const [, meta] = await pager.withPages({ page, limit: 1, includeCursors: true })
  return meta.endCursor
}

test.each([
  ['a time', { at: 'desc' }],
  ['a nullable number', { score: 'asc' }],
  ['a number with 10,000 ties', { rank: 'asc' }],
  ['a boolean', { pinned: 'asc' }],
  ['an enum', { level: 'desc' }],
  ['mixed directions', [{ rank: 'asc' }, { at: 'desc' }]],
  ['microseconds, with 10,000 rows on one instant', { exactAt: 'asc' }],
])('a cursor seeks at any depth of an order by %s', async (_, orderBy) => {
  const pager = prisma.item.paginate({ orderBy })
  const edges = [3, THIRD - 3, THIRD + 3, 2 * THIRD - 3, 2 * THIRD + 3, COUNT - 3]
  for (const depth of [COUNT / 2, ...edges]) {
    const cursor = await cursorAt(pager, depth)
    for (const side of ['after', 'before']) {
      const read = await rowsReadBy(() => pager.withCursor({ limit: 10, [side]: cursor }))
      expect(read, `${side} row ${depth}`).toBeWithin(1, FEW_ROWS)
    }
  }
})

test('a deep cursor page is one statement', async () => {
  const pager = prisma.item.paginate({ orderBy: { at: 'desc' } })
  const after = await cursorAt(pager, COUNT / 2)
  expect(await statementsOf(() => pager.withCursor({ limit: 10, after }))).toHaveLength(1)
})

test('a plain id seeks too', async () => {
  const pager = prisma.item.paginate({ orderBy: { at: 'desc' } })
  const read = await rowsReadBy(() => pager.withCursor({ limit: 10, after: String(COUNT / 2) }))
  expect(read).toBeLessThan(FEW_ROWS)
})

test('with an index, a numbered page neither counts nor walks', async () => {
  const pager = prisma.item.paginate({ orderBy: { id: 'asc' } })
  const options = { page: 1500, limit: 10, includePageCount: true }
  const index = (offset) => ({
    total: COUNT,
    where: { id: { gt: offset - (offset % 50) } },
    skip: offset % 50,
  })
  expect(await pager.withPages({ ...options, index })).toEqual(await pager.withPages(options))
  expect(await rowsReadBy(() => pager.withPages({ ...options, index }))).toBeLessThan(FEW_ROWS)
  expect(await rowsReadBy(() => pager.withPages(options))).toBeGreaterThan(COUNT)
})

test('without an index, the last page costs little more than the count', async () => {
  const options = { page: COUNT / 10, limit: 10, includePageCount: true }
  const read = await rowsReadBy(() => prisma.item.paginate().withPages(options))
  expect(read).toBeLessThan(COUNT + FEW_ROWS)
})
