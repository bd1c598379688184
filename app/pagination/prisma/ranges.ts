import type { SortKey, SortValue } from '../source.js'
import { enumOrder } from './enum-order.js'
import { isNotNull, isNull, narrow, on } from './filters.js'
import type { List } from './list.js'
import { millisecondOf, splitAtFineTime } from './microseconds.js'
import type { Column } from './order.js'
import type { Reader, Where } from './table.js'
import { nextMillisecond } from './values.js'

/** A column's rows around one value. Each side is a run of ranges, the nearest first. */
interface Split {
  same: Where
  below: Where[]
  above: Where[]
}

/**
 * All that lies beyond a key, as ranges to be read in turn. Each is one stretch of an index, which
 * their `OR` is not: PostgreSQL would walk to the key from the start of the list, or of its ties.
 * For `ORDER BY rank NULLS LAST, id` and the key (5, 42):
 *
 *     rank = 5 AND id > 42
 *     rank > 5
 *     rank IS NULL
 */
export async function rangesBeyond(list: List, reader: Reader, key: SortKey, backward: boolean) {
  const ranges: Where[] = []
  let scope = list.where
  let pinned = scope
  for (const [index, column] of list.order.columns.entries()) {
    const value = key[index] ?? null
    const { same, below, above } = await split(list, reader, scope, column, value)
    const beyond = column.descending === backward ? above : below
    const towardNulls = nullsLieAhead(column, backward)
    if (value !== null && towardNulls) beyond.push(isNull(column))
    if (value === null && !towardNulls) beyond.push(isNotNull(column))
    ranges.unshift(...beyond.map((range) => narrow(pinned, range)))
    pinned = narrow(scope, asRange(column, value) ?? same)
    scope = narrow(scope, same)
  }
  return ranges
}

export interface Approach {
  where: Where
  /** Whether the range starts at the key itself, and not at the first of its ties. */
  exact: boolean
  /** Whether the range runs to the end of the list. */
  final: boolean
}

/** Single ranges that start at a key or just before it: `rank >= 5`, `rank = 5 AND id >= 42`. */
export function approaches(list: List, key: SortKey, backward: boolean): Approach[] {
  const { columns } = list.order
  const found: Approach[] = []
  let scope = list.where
  let pinned = scope
  for (const [index, column] of columns.entries()) {
    const value = key[index] ?? null
    if (value !== null && !hasFewValues(column)) {
      found.push({
        where: narrow(pinned, on(column, onwardFrom(column, value, backward))),
        exact: index === columns.length - 1 && !column.field.fine,
        final: index === 0 && !nullsLieAhead(column, backward),
      })
    }
    if (value !== null && column.field.fine) break
    const same = sameAs(column, value)
    pinned = narrow(scope, asRange(column, value) ?? same)
    scope = narrow(scope, same)
  }
  return found
}

async function split(
  list: List,
  reader: Reader,
  scope: Where,
  column: Column,
  value: SortValue,
): Promise<Split> {
  const { field } = column
  const same = sameAs(column, value)
  const sides = (below: unknown[], above: unknown[]) => ({
    same,
    below: below.map((filter) => on(column, filter)),
    above: above.map((filter) => on(column, filter)),
  })
  if (value === null) return sides([], [])
  if (field.fine) return splitAtFineTime(reader, scope, column, value as string)
  if (typeof value === 'boolean') return value ? sides([false], []) : sides([], [true])
  if (!field.enum) return sides([{ lt: value }], [{ gt: value }])
  const values = await enumOrder(reader, list.table.provider, field.enum)
  const rank = values.indexOf(value as string)
  const among = (some: string[]) => (some.length > 0 ? [anyOf(some)] : [])
  return sides(among(values.slice(0, rank)), among(values.slice(rank + 1)))
}

function sameAs(column: Column, value: SortValue): Where {
  return value === null ? isNull(column) : on(column, { equals: value })
}

/**
 * Equality, written as a range. Given `rank = 5`, the planner drops `rank` from the order, and may
 * then filter its way along the primary key instead of seeking in the order's own index.
 */
function asRange(column: Column, value: SortValue): Where | undefined {
  if (value === null || typeof value === 'boolean' || column.field.fine) return undefined
  return on(column, column.field.enum ? anyOf([value]) : { gte: value, lte: value })
}

/** The planner reads a list of one as equality, so a lone value is named twice. */
function anyOf(values: SortValue[]): object {
  return { in: values.length === 1 ? [...values, ...values] : values }
}

function onwardFrom({ field, descending }: Column, value: SortValue, backward: boolean): object {
  const upward = descending === backward
  if (!field.fine) return upward ? { gte: value } : { lte: value }
  const start = millisecondOf(value)
  if (upward) return { gte: start }
  const next = nextMillisecond(field, start)
  return next ? { lt: next } : { lte: start }
}

/** Prisma has no `lt` or `gt` for these. */
function hasFewValues({ field }: Column): boolean {
  return field.type === 'Boolean' || field.enum !== undefined
}

function nullsLieAhead({ nulls }: Column, backward: boolean): boolean {
  return nulls === (backward ? 'first' : 'last')
}
