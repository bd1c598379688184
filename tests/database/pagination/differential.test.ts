import { describe, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import * as original from 'prisma-extension-pagination'
import * as folio from '#app/pagination/index.ts'
import { idOf, openFixture } from './fixture.ts'

const { client, query, fill } = await openFixture()

await fill(23, { rank: 'n % 4', name: 'md5(n::text)' })
await query(
  `INSERT INTO members SELECT n / 4, n % 4, 'role' || n % 3 FROM generate_series(0, 13) n`,
)

const ours = client.$extends(folio.pagination())
const theirs = client.$extends(original.pagination())
const both = (call) => Promise.all([call(ours), call(theirs)])

const anyLimit = fc.integer({ min: 1, max: 9 })
const anyId = fc.integer({ min: 1, max: 23 }).map(String)
const anySide = fc.constantFrom('after', 'before')
const anyWhere = fc.constantFrom(undefined, { rank: { lt: 9 } }, { rank: 1 }, { id: 0 })
const anyShape = fc.constantFrom(
  {},
  { select: { id: true, slug: true } },
  { include: { team: true } },
)
const byId = fc.constantFrom(undefined, { id: 'desc' })
const byOthers = fc.constantFrom({ name: 'asc' }, [{ rank: 'desc' }, { id: 'asc' }])
const check = (...property) => fc.assert(fc.property(...property), { seed: 5, numRuns: 60 })

describe('the same calls give what prisma-extension-pagination gives', () => {
  test('every export is there', () => {
    expect(Object.keys(folio)).toEqual(expect.arrayContaining(['createPaginator', 'paginate']))
    expect(folio.default).toBe(folio.pagination)
  })

  test('numbered pages', () => {
    const options = fc.record({
      limit: fc.option(anyLimit),
      page: fc.option(fc.integer({ min: 1, max: 8 }), { nil: undefined }),
      includePageCount: fc.boolean(),
    })
    const order = fc.oneof(byId, byOthers)
    return check(anyWhere, order, anyShape, options, async (where, orderBy, shape, given) => {
      const [mine, other] = await both((prisma) =>
        prisma.item.paginate({ where, orderBy, ...shape }).withPages(given),
      )
      expect(mine).toStrictEqual(other)
    })
  })

  /** From a row that the filter leaves out, the original skips one row too many. */
  async function compareCursorPage(args, options, cursor, view = (result) => result) {
    const listed = await client.item.count({ where: { AND: [args.where ?? {}, { id: +cursor }] } })
    const given = listed ? options : { limit: options.limit }
    const [mine, other] = await both((prisma) => prisma.item.paginate(args).withCursor(given))
    expect(view(mine)).toStrictEqual(view(other))
  }

  test('cursor pages in the order of ids, cursors and all', () =>
    check(
      anyWhere,
      byId,
      anyShape,
      anyLimit,
      anySide,
      anyId,
      (where, orderBy, shape, limit, side, id) =>
        compareCursorPage({ where, orderBy, ...shape }, { limit, [side]: id }, id),
    ))

  test('plain ids in any other order', () => {
    const view = ([rows, meta]) => [rows, meta.hasPreviousPage, meta.hasNextPage]
    return check(anyWhere, byOthers, anyLimit, anySide, anyId, (where, orderBy, limit, side, id) =>
      compareCursorPage({ where, orderBy }, { limit, [side]: id }, id, view),
    )
  })

  test('getCursor and parseCursor, on a compound key', () => {
    const format = {
      getCursor: ({ teamId, userId }) => `${teamId}:${userId}`,
      parseCursor(cursor) {
        const [teamId, userId] = cursor.split(':').map(Number)
        return { teamId_userId: { teamId, userId } }
      },
    }
    const order = fc.constantFrom(undefined, [
      { role: 'desc' },
      { teamId: 'asc' },
      { userId: 'desc' },
    ])
    return check(order, anyLimit, anySide, fc.nat(13), async (orderBy, limit, side, n) => {
      const options = { limit, [side]: `${Math.floor(n / 4)}:${n % 4}`, ...format }
      const [mine, other] = await both((prisma) =>
        prisma.member.paginate({ orderBy }).withCursor(options),
      )
      expect(mine).toStrictEqual(other)
    })
  })

  test('defaults', async () => {
    const defaults = {
      pages: { limit: 4, includePageCount: true },
      cursor: { limit: 3, getCursor: (item) => item.slug, parseCursor: (slug) => ({ slug }) },
    }
    const [mine, other] = await Promise.all(
      [folio, original].map(({ createPaginator }) => {
        const { item } = client.$extends({
          model: { item: { paginate: createPaginator(defaults) } },
        })
        const pager = item.paginate({ orderBy: { name: 'desc' } })
        return Promise.all([pager.withPages(), pager.withCursor({ after: 'item-7' })])
      }),
    )
    expect(mine).toStrictEqual(other)
  })
})

describe('deliberate differences from prisma-extension-pagination', () => {
  const idsFrom = (args, options) =>
    both(async (prisma) => {
      const page = prisma.item.paginate(args).withCursor(options)
      return page.then(([rows]) => rows.map(idOf)).catch((error) => error.name)
    })

  test('no row is skipped after one that the filter leaves out', async () => {
    const args = { where: { id: { not: 2 } } }
    expect(await idsFrom(args, { limit: 1, after: '2' })).toEqual([[3], [4]])
  })

  test('before with no limit gives the rows before', async () => {
    const args = { where: { id: { lt: 6 } } }
    expect(await idsFrom(args, { limit: null, before: '3' })).toEqual([
      [1, 2],
      [4, 5],
    ])
  })

  test('an id that names no row is an error, not the end of the list', async () => {
    const args = { orderBy: { name: 'asc' } }
    expect(await idsFrom(args, { limit: 1, after: '99' })).toEqual(['PaginatorError', []])
  })

  test('distinct has a total', async () => {
    const totals = await both((prisma) =>
      prisma.item
        .paginate({ distinct: 'rank' })
        .withPages({ limit: 2, includePageCount: true })
        .then(
          ([, meta]) => meta.totalCount,
          (error) => error.name,
        ),
    )
    expect(totals).toEqual([4, 'PrismaClientValidationError'])
  })

  test('an id with a tail is refused', async () => {
    expect(await idsFrom({}, { limit: 1, after: '2abc' })).toEqual(['PaginatorError', [3]])
  })
})
