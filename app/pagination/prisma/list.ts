import { invalid } from '../paginator-error.js'
import { keyFields } from './filters.js'
import { type Order, totalOrder } from './order.js'
import { givenEntries, type Reader, type Row, type Table, type Where } from './table.js'

/** What one call of `paginate(args)` lists. */
export interface List {
  table: Table
  order: Order
  where: Where
  distinct: string[]
  /** The caller's other arguments: `select`, `include`, `omit` and the like. */
  shape: Row
}

export interface Fetch {
  where?: Where
  /** Reads from the end, and gives the rows in that order. */
  backward?: boolean
  skip?: number
  /** `null` takes every row. */
  take: number | null
  select?: Row
}

/** The most that Prisma passes on unharmed as `skip` or `take`. */
const MOST_ROWS = 2 ** 31 - 1

export function listOf(table: Table, args: unknown): List {
  if (args != null && typeof args !== 'object') throw invalid('args', 'an object', args)
  const given = Object.fromEntries(givenEntries(args))
  for (const option of ['cursor', 'skip', 'take']) {
    if (option in given) throw invalid(option, 'none, since the pager sets it', given[option])
  }
  const { where = {}, orderBy, distinct: fields = [], ...shape } = given
  const distinct = [fields].flat() as string[]
  const order = totalOrder(table, orderBy, distinct.length > 0)
  return { table, order, where: where as Where, distinct, shape }
}

export function fetchRows(list: List, reader: Reader, fetch: Fetch): Promise<Row[]> {
  const { where = list.where, backward, skip, take, select } = fetch
  return reader.findMany({
    ...(select ? { select } : list.shape),
    where,
    orderBy: backward ? list.order.backward : list.order.forward,
    ...(list.distinct.length > 0 && { distinct: list.distinct }),
    ...(skip && { skip: Math.min(skip, MOST_ROWS) }),
    ...(take !== null && { take: Math.min(take, MOST_ROWS) }),
  })
}

export async function countRows(list: List, reader: Reader): Promise<number> {
  const { where, distinct } = list
  if (distinct.length === 0) return reader.count({ where })
  const select = Object.fromEntries(distinct.map((name) => [name, true]))
  return (await reader.findMany({ where, distinct, select })).length
}

/**
 * Makes the list fetch the fields that cursors are made from, even where the caller's `select` or
 * `omit` leaves them out. `trim` takes those off a row again.
 */
export function withKeyFields(list: List): { list: List; trim(row: Row): Row } {
  const { select, omit } = list.shape as { select?: Row; omit?: Row }
  const ownColumns = list.order.columns.filter((column) => column.hops.length === 0)
  const fields = [...keyFields(list.table.model), ...ownColumns.map((column) => column.field)]
  const asked = Object.fromEntries(givenEntries(select ?? omit))
  const added = fields
    .map((field) => field.name)
    .filter((name) => (select ? !asked[name] : (asked[name] ?? list.table.omitted[name])))
  if (added.length === 0) return { list, trim: (row) => row }

  const widened = { ...asked, ...Object.fromEntries(added.map((name) => [name, Boolean(select)])) }
  return {
    list: { ...list, shape: { ...list.shape, [select ? 'select' : 'omit']: widened } },
    // A copy, because a result extension's computed fields read the original when first asked.
    trim: (row) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => !added.includes(name))),
  }
}
