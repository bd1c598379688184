import { describe, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { PaginatorError } from '#app/pagination/paginator-error.ts'

const MOST_PAGES = 500

async function collect(step) {
  const pages = []
  for (let last = null; pages.length < MOST_PAGES; ) {
    const next = await step(last)
    if (!next) return pages
    const [rows, meta] = next
    pages.push(rows)
    last = meta
  }
  throw new Error('The walk does not end')
}

/** Every row of a list, read page by page in each of the three ways. */
export async function walks(pager, limit) {
  const withCursor = (cursor) => pager.withCursor({ limit, ...cursor })
  const numbered = await collect(
    (meta) =>
      !meta?.isLastPage &&
      pager.withPages({ limit, page: meta?.nextPage ?? 1, includePageCount: true }),
  )
  let end = null
  const forward = await collect((meta) => {
    end = meta?.endCursor
    return (!meta || meta.hasNextPage) && withCursor({ after: end })
  })
  const backward = await collect(
    (meta) =>
      end && (!meta || meta.hasPreviousPage) && withCursor({ before: meta?.startCursor ?? end }),
  )
  return {
    numbered: numbered.flat(),
    forward: forward.flat(),
    // The walk back starts at the last row, so it does not fetch that one.
    backward: [...backward.reverse().flat(), ...forward.flat().slice(-1)],
  }
}

export async function expectWalks(pager, limit, expected, identify = (row) => row.id) {
  const { numbered, forward, backward } = await walks(pager, limit)
  expect({
    numbered: numbered.map(identify),
    forward: forward.map(identify),
    backward: backward.map(identify),
  }).toEqual({ numbered: expected, forward: expected, backward: expected })
}

const hour = (count) => new Date(Date.UTC(2020, 0, 1, count))
const range = (from, to) => Array.from({ length: from - to + 1 }, (_, index) => from - index)
const ids = (rows) => rows.map((row) => row.id)
const newestFirst = (left, right) => right.at - left.at || right.id - left.id

/**
 * What every way of paging must do. A subject keeps rows `{ id, at }` in the order `at` then `id`,
 * both descending, and has `pager()`, `insert(rows)`, `remove(ids)`, `clear()` and `orderedIds()`.
 * One whose cursors name a row says `valueCursors: false`.
 */
export function pageSourceContract(name, subject) {
  const { valueCursors = true } = subject
  const pages = (options) => subject.pager().withPages(options)
  const cursor = (options) => subject.pager().withCursor(options)
  async function fill(count, at = hour) {
    await subject.clear()
    await subject.insert(range(count, 1).map((id) => ({ id, at: at(id) })))
  }

  describe(`the paging contract: ${name}`, () => {
    test('an empty list has no rows, no cursors and no neighbours', async () => {
      await fill(0)
      const none = { startCursor: null, endCursor: null, totalCount: 0 }
      expect(await pages({ limit: 5, includePageCount: true, includeCursors: true })).toMatchObject(
        [[], { ...none, isFirstPage: true, isLastPage: true, pageCount: 0 }],
      )
      expect(await cursor({ limit: 5, includeTotal: true })).toEqual([
        [],
        { ...none, hasPreviousPage: false, hasNextPage: false },
      ])
    })

    test.each([true, false])('numbered pages know where they end (total: %p)', async (counted) => {
      await fill(12)
      const read = async (page, limit) => {
        const [rows, meta] = await pages({ page, limit, includePageCount: counted })
        expect(meta.totalCount).toBe(counted ? 12 : undefined)
        return [ids(rows), meta.nextPage]
      }
      expect(await read(2, 4)).toEqual([range(8, 5), 3])
      expect(await read(3, 4)).toEqual([range(4, 1), null])
      expect(await read(3, 5)).toEqual([[2, 1], null])
      expect(await read(4, 4)).toEqual([[], null])
      expect(await read(2 ** 32 + 1, 1)).toEqual([[], null])
      expect(await read(Number.MAX_SAFE_INTEGER, 10)).toEqual([[], null])
      expect(await read(1, Number.MAX_SAFE_INTEGER)).toEqual([range(12, 1), null])
      expect(await read(1, null)).toEqual([range(12, 1), null])
    })

    test('25 rows on one instant each appear once, at page sizes 1 to 7', async () => {
      await fill(25, () => hour(0))
      for (const limit of range(7, 1)) await expectWalks(subject.pager(), limit, range(25, 1))
    })

    test('the second page has one before it, and the first, reached backward, has none', async () => {
      await fill(6)
      const [, first] = await cursor({ limit: 3 })
      const [, second] = await cursor({ limit: 3, after: first.endCursor })
      const [rows, back] = await cursor({ limit: 3, before: second.startCursor })
      expect(second).toMatchObject({ hasPreviousPage: true, hasNextPage: false })
      expect(back).toEqual({ ...first, hasPreviousPage: false, hasNextPage: true })
      expect(ids(rows)).toEqual([6, 5, 4])
    })

    test('a numbered page gives cursors, and a cursor page a total', async () => {
      await fill(10)
      const [, page] = await pages({ page: 2, limit: 3, includeCursors: true })
      const [after, meta] = await cursor({ limit: 2, after: page.endCursor, includeTotal: true })
      const [before] = await cursor({ limit: 2, before: page.startCursor })
      expect([ids(before), ids(after), meta.totalCount]).toEqual([[9, 8], [4, 3], 10])
    })

    test.each([null, Number.MAX_SAFE_INTEGER])('limit %p reads to either end', async (limit) => {
      await fill(7)
      const [, { endCursor }] = await cursor({ limit: 4 })
      const [after, end] = await cursor({ limit, after: endCursor })
      const [before, start] = await cursor({ limit, before: endCursor })
      expect([ids(before), ids(after)]).toEqual([range(7, 5), range(3, 1)])
      expect(start).toMatchObject({ hasPreviousPage: false, hasNextPage: true })
      expect(end).toMatchObject({ hasPreviousPage: true, hasNextPage: false })
    })

    test('beyond either end lies an empty page that points back', async () => {
      await fill(3)
      const [, { startCursor, endCursor }] = await cursor({ limit: 3 })
      expect(await cursor({ limit: 3, after: endCursor })).toMatchObject([
        [],
        { hasPreviousPage: true, hasNextPage: false },
      ])
      expect(await cursor({ limit: 3, before: startCursor })).toMatchObject([
        [],
        { hasPreviousPage: false, hasNextPage: true },
      ])
    })

    if (!valueCursors) return

    test('a cursor is URL-safe, and refused when cut anywhere', async () => {
      await fill(3)
      const [, { endCursor }] = await cursor({ limit: 1 })
      expect(endCursor).toMatch(/^[\w-]+$/)
      for (const length of range(endCursor.length - 1, 0)) {
        const error = await cursor({ limit: 1, after: endCursor.slice(0, length) }).catch((e) => e)
        expect(error).toBeInstanceOf(PaginatorError)
      }
    })

    test('a cursor outlives its row, and all the rows behind it', async () => {
      await fill(6)
      const [, { endCursor: after }] = await cursor({ limit: 2 })
      await subject.remove([5])
      const [rows, meta] = await cursor({ limit: 2, after })
      expect([ids(rows), meta.hasPreviousPage]).toEqual([[4, 3], true])
      await subject.remove([6])
      expect((await cursor({ limit: 2, after }))[1].hasPreviousPage).toBe(false)
    })

    test('with writes between pages, each page is the next stretch of one ORDER BY', async () => {
      const times = (maxLength) => fc.array(fc.nat(5).map(hour), { maxLength, size: 'max' })
      const step = fc.record({
        added: times(3),
        removed: fc.array(fc.nat(), { maxLength: 2 }),
        removeEdge: fc.boolean(),
        backward: fc.boolean(),
        includeTotal: fc.boolean(),
        limit: fc.integer({ min: 1, max: 6 }),
      })
      const walk = fc.property(times(30), fc.array(step, { minLength: 4 }), walkWithWrites)
      await fc.assert(walk, { seed: 3, numRuns: 12 })
    })
  })

  async function walkWithWrites(initial, steps) {
    const known = []
    const add = (times) =>
      subject.insert(times.map((at) => known[known.push({ id: known.length + 1, at }) - 1]))
    await subject.clear()
    await add(initial)
    let [page, meta] = await pages({ page: 2, limit: 4, includeCursors: true })

    for (const { added, removed, removeEdge, backward, includeTotal, limit } of steps) {
      const edge = known[page.at(backward ? 0 : -1)?.id - 1]
      await add(added)
      await subject.remove([
        ...removed.map((pick) => 1 + (pick % (known.length + 1))),
        ...(removeEdge && edge ? [edge.id] : []),
      ])
      const all = await subject.orderedIds()
      const sign = edge && backward ? -1 : 1
      const ahead = all.filter((id) => !edge || sign * newestFirst(known[id - 1], edge) > 0)
      const from = backward ? { before: meta.startCursor } : { after: meta.endCursor }
      ;[page, meta] = await cursor({ limit, includeTotal, ...from })

      const [more, behind] = [ahead.length > limit, ahead.length < all.length]
      expect(ids(page)).toEqual(sign < 0 ? ahead.slice(-limit) : ahead.slice(0, limit))
      expect([meta.hasPreviousPage, meta.hasNextPage]).toEqual(
        sign < 0 ? [more, behind] : [behind, more],
      )
      if (includeTotal) expect(meta.totalCount).toBe(all.length)
      const [third, { totalCount }] = await pages({ page: 3, limit, includePageCount: true })
      expect([ids(third), totalCount]).toEqual([all.slice(2 * limit, 3 * limit), all.length])
    }
    await expectWalks(subject.pager(), 5, await subject.orderedIds())
  }
}
