import { pageSourceContract } from '#tests/support/page-source-contract.ts'
import { counting } from './counted/lists.ts'
import { openFixture } from './fixture.ts'

const fixture = await openFixture()
const { prisma, query, idsBy } = fixture

const items = {
  insert: (rows) =>
    query(
      `INSERT INTO items (id, at, exact_at)
       SELECT id, at, '2020-01-01Z'::timestamptz + (at - '2020-01-01Z') / 3600e6
       FROM json_to_recordset($1) AS given (id int, at timestamptz)`,
      [JSON.stringify(rows)],
    ),
  remove: (ids) => query('DELETE FROM items WHERE id = ANY ($1)', [ids]),
  clear: () => query('DELETE FROM items'),
  orderedIds: () => idsBy('at DESC, id DESC'),
}
const orderBy = { at: 'desc' }

pageSourceContract('plain OFFSET', {
  ...items,
  // `distinct` rules out seeking, and on the key it removes no row.
  pager: () => prisma.item.paginate({ orderBy, distinct: 'id' }),
  valueCursors: false,
})

pageSourceContract('keyset', { ...items, pager: () => prisma.item.paginate({ orderBy }) })

// In `exact_at`, each hour of `at` is one microsecond.
pageSourceContract('keyset, on times within one millisecond', {
  ...items,
  pager: () => prisma.item.paginate({ orderBy: { exactAt: 'desc' } }),
})

async function index(offset, client) {
  const buckets = await client.item.groupBy({ by: 'at', _count: true, orderBy })
  const total = buckets.reduce((sum, bucket) => sum + bucket._count, 0)
  let skip = offset
  for (const { at, _count } of buckets) {
    if (skip < _count) return { total, where: { at: { lte: at } }, skip }
    skip -= _count
  }
  return { total }
}

pageSourceContract('the extension with an index', {
  ...items,
  pager() {
    const pager = prisma.item.paginate({ orderBy })
    return {
      withPages: (options) => pager.withPages({ ...options, index }),
      withCursor: (options) => pager.withCursor({ ...options, index }),
    }
  },
})

const counted = await counting(fixture, [{ orderBy }])

pageSourceContract('a counted index', { ...items, pager: () => counted.item.paginate({ orderBy }) })

pageSourceContract('a counted index, with a relation included', {
  ...items,
  pager: () => counted.item.paginate({ orderBy, include: { team: true } }),
})
