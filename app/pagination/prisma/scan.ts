// Cursors where a filter cannot be trusted to agree with the order. SQLite keeps a date as whatever
// text or number it was given, and Prisma compares that with a text of its own format.

import type { SeekRequest, SortKey, SortValue } from '../source.js'
import { identityOf, keyFields, selecting } from './filters.js'
import { keySelection, readKeys } from './keys.js'
import { fetchRows, type List } from './list.js'
import { type Stretch, stretchAt } from './offset.js'
import type { Column } from './order.js'
import { rangesBeyond } from './ranges.js'
import type { Reader, Row } from './table.js'
import { sameValues } from './values.js'

/** Negative for a row that this column puts before the cursor, and 0 for a tie. */
type Side = (row: Row, value: SortValue) => number

export function canTrustSeek({ table, order }: List): boolean {
  return order.columns.every((column) => isTrusted(table.provider, column))
}

/** On databases that are not tested, a native type may be finer than what Prisma sends. */
function isTrusted(provider: string, { field: { type, native } }: Column): boolean {
  if (provider === 'postgresql') return true
  if (provider === 'sqlite') return type !== 'DateTime' && type !== 'Decimal'
  if (type === 'DateTime') return !native && provider !== 'sqlserver'
  return type !== 'Float' || !native
}

/** Finds the cursor's place among the keys of the whole list, and reads the page by its offset. */
export async function seekByScan(
  list: List,
  reader: Reader,
  request: SeekRequest,
): Promise<Stretch> {
  const from = request.from as SortKey
  const rows = await fetchRows(list, reader, { take: null, select: keySelection(list) })
  const keys = await readKeys(list, reader, rows)
  const { length } = rows
  const place = keys.findIndex((key) => sameValues(key, from))
  if (place >= 0) return stretchAt(list, reader, request, { place, listed: true, length })

  const sides: Side[] = []
  for (const [at, column] of list.order.columns.entries()) {
    const value = from[at] ?? null
    const trusted = isTrusted(list.table.provider, column)
    sides.push(trusted ? await askSides(list, reader, column, value) : compareWith(column, value))
  }
  const sideOf = (row: Row, key: SortKey | undefined) =>
    sides.reduce((side, next, at) => side || next(row, key?.[at] ?? null), 0)
  const before = rows.filter((row, at) => sideOf(row, keys[at]) < 0).length
  return stretchAt(list, reader, request, { place: before, listed: false, length })
}

/** Only the database knows a collation, so it names the rows on either side. */
async function askSides(
  list: List,
  reader: Reader,
  column: Column,
  value: SortValue,
): Promise<Side> {
  const { model } = list.table
  const nameOf = (row: Row) => JSON.stringify(identityOf(model, row).map(String))
  const alone = { ...list, order: { ...list.order, columns: [column] } }
  const select = selecting(keyFields(model))
  const sides = new Map<string, number>()
  for (const side of [-1, 1]) {
    for (const where of await rangesBeyond(alone, reader, [value], side < 0)) {
      for (const row of await reader.findMany({ where, select })) sides.set(nameOf(row), side)
    }
  }
  return (row) => sides.get(nameOf(row)) ?? 0
}

function compareWith({ descending, nulls }: Column, cursor: SortValue): Side {
  return (_, value) => {
    if (value !== null && cursor !== null)
      return (Number(value) - Number(cursor)) * (descending ? -1 : 1)
    return (Number(value === null) - Number(cursor === null)) * (nulls === 'first' ? -1 : 1)
  }
}
