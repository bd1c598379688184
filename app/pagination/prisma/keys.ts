import type { SortKey } from '../source.js'
import { isOneOf, isSameRow, keyFields } from './filters.js'
import type { List } from './list.js'
import { fineTimes, millisecondOf } from './microseconds.js'
import { type Order, ownerRow } from './order.js'
import type { Reader, Row, Where } from './table.js'
import { fits, toSortValue } from './values.js'

/** Whether a row's key takes more queries, which must then share a snapshot with the row. */
export function needsLookup({ columns, seekable }: Order): boolean {
  return seekable && columns.some(({ hops, field }) => hops.length > 0 || field.fine)
}

export function fitsOrder({ columns, seekable }: Order, key: SortKey): boolean {
  return (
    key.length === columns.length &&
    columns.every(({ field, nulls }, index) => {
      const value = key[index] ?? null
      if (value === null) return nulls !== undefined
      return fits(field, seekable && field.fine ? millisecondOf(value) : value)
    })
  )
}

/** The keys of rows that were fetched `withKeyFields`. */
export async function keysOf(list: List, reader: Reader, rows: Row[]): Promise<SortKey[]> {
  const { model } = list.table
  const related = list.order.columns.some((column) => column.hops.length > 0)
  if (!related || rows.length === 0) return readKeys(list, reader, rows)
  const joined = await reader.findMany({ where: isOneOf(model, rows), select: keySelection(list) })
  const complete = rows.map((row) => joined.find((other) => isSameRow(model, row, other)) ?? row)
  return readKeys(list, reader, complete)
}

/** The key of the row that `where` names, whether or not the list's own filter lets it in. */
export async function findKey(list: List, where: Where): Promise<SortKey | null> {
  const find = async (reader: Reader) => {
    const rows = await reader.findMany({ where, select: keySelection(list), take: 1 })
    return (await readKeys(list, reader, rows))[0] ?? null
  }
  return needsLookup(list.order) ? list.table.snapshot(find) : find(list.table.reader)
}

export async function readKeys({ order }: List, reader: Reader, rows: Row[]): Promise<SortKey[]> {
  const columns: SortKey[] = []
  for (const column of order.columns) {
    const { field } = column
    columns.push(
      order.seekable && field.fine
        ? await fineTimes(reader, column, rows)
        : rows.map((row) => toSortValue(field, ownerRow(column, row)?.[field.name] ?? null)),
    )
  }
  return rows.map((_, index) => columns.map((values) => values[index] ?? null))
}

export function keySelection({ table, order }: List): Row {
  const selection: Row = {}
  for (const { name } of keyFields(table.model)) selection[name] = true
  for (const { hops, owner, field } of order.columns) {
    const select = hops.reduce((outer, { name }) => {
      outer[name] ??= { select: {} }
      return (outer[name] as { select: Row }).select
    }, selection)
    for (const { name } of [...keyFields(owner), field]) select[name] = true
  }
  return selection
}
