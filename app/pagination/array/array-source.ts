import { invalid } from '../paginator-error.js'
import type { PageSource, Run, SortKey, SortValue } from '../source.js'

type SortFields<Item> = {
  [Name in keyof Item as Item[Name] extends SortValue | undefined ? Name : never]?: 'asc' | 'desc'
}

/**
 * An array as a source for `createPager`, which gives it cursors that outlive their item. The
 * fields of `orderBy` must together be unique. Text sorts by code unit, and null is the largest.
 *
 * @example
 * const pager = createPager(arraySource(users, { joinedAt: 'desc', id: 'desc' }))
 */
export function arraySource<Item>(
  items: readonly Item[],
  orderBy: SortFields<Item>,
): PageSource<Item> {
  if (!Array.isArray(items)) throw invalid('items', 'an array', items)
  const fields = Object.entries(orderBy ?? {})
  if (fields.length === 0 || fields.some(([, sort]) => sort !== 'asc' && sort !== 'desc')) {
    throw invalid('orderBy', 'one field or more, each "asc" or "desc"', orderBy)
  }
  const keyOf = (item: Item) => fields.map(([name]) => (item[name as never] ?? null) as SortValue)
  const compare = (left: SortKey, right: SortKey) => {
    for (const [index, [, sort]] of fields.entries()) {
      const sign = compareValues(left[index] ?? null, right[index] ?? null)
      if (sign !== 0) return sort === 'asc' ? sign : -sign
    }
    return 0
  }

  const sorted = items.map((item: Item) => ({ item, key: keyOf(item) }))
  sorted.sort((left, right) => compare(left.key, right.key))
  const total = sorted.length
  const run = (start: number, end: number): Run<Item> => ({
    rows: sorted.slice(start, end).map((entry) => entry.item),
    hasBefore: start > 0,
    hasAfter: end < total,
    total,
  })
  const firstWhere = (test: (key: SortKey) => boolean) => {
    const index = sorted.findIndex((entry) => test(entry.key))
    return index < 0 ? total : index
  }

  return {
    slice: async ({ offset, limit }) => run(offset, offset + (limit ?? total)),
    async seek({ direction, from, limit }) {
      if (direction === 'forward') {
        const start = from ? firstWhere((key) => compare(key, from) > 0) : 0
        return run(start, start + (limit ?? total))
      }
      const end = from ? firstWhere((key) => compare(key, from) >= 0) : total
      return run(Math.max(0, end - (limit ?? total)), end)
    },
    keyOf,
    accepts: (key) => key.length === fields.length,
    order: fields.join(),
  }
}

function compareValues(left: SortValue, right: SortValue): number {
  if (left === null || right === null) return Number(left === null) - Number(right === null)
  return Number(left > right) - Number(left < right)
}
