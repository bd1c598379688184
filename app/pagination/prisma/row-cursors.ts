import { decodeCursor } from '../cursor.js'
import { type CursorCodec, valueCursors } from '../pager.js'
import { invalid } from '../paginator-error.js'
import type { PageSource, SortKey } from '../source.js'
import { readsAs } from './filters.js'
import { findKey, needsLookup } from './keys.js'
import type { List } from './list.js'
import type { Model } from './schema.js'
import type { Row, Where } from './table.js'
import type { GetCursorFunction, ParseCursorFunction } from './types.js'
import { fits, toArgument, toSortValue } from './values.js'

export interface CursorFormat {
  getCursor?: GetCursorFunction<Row> | undefined
  parseCursor?: ParseCursorFunction<unknown> | undefined
}

/** Value cursors, and beside them those that name a row: plain ids, and the caller's own. */
export function rowCursors(
  list: List,
  source: PageSource<Row>,
  { getCursor, parseCursor }: CursorFormat,
): CursorCodec<Row> {
  const { model } = list.table
  const values = valueCursors(source)
  const id = model.keys.find((key) => key.length === 1 && key[0]?.name === 'id')?.[0]
  // In the order of a whole-number id, the plain id is a value cursor already.
  const [first, second] = list.order.columns
  const plain = id && first?.field === id && !second && /^(Int|BigInt)$/.test(id.type)

  function parse(cursor: string): unknown {
    if (!parseCursor) return id && { id: cursor }
    try {
      return parseCursor(cursor)
    } catch {
      return null
    }
  }

  return {
    write(row) {
      if (!getCursor) return plain ? String(source.keyOf(row)[0]) : values.write(row)
      const cursor = getCursor(row)
      if (typeof cursor !== 'string') throw invalid('getCursor', 'a string as its result', cursor)
      return cursor
    },
    read(cursor) {
      // A format of the caller's own may be signed, so no other is let in beside it.
      const ownFormat = getCursor && parseCursor
      if (!ownFormat && decodeCursor(cursor, source.order)) return values.read(cursor)
      const named = namedFields(model, parse(cursor))
      return named && keyOfNamed(list, named)
    },
  }
}

/** Unwraps compound keys such as `userId_postId`. Gives `null` if no row could have the values. */
function namedFields(model: Model, unique: unknown): Row | null {
  if (!isPlainObject(unique)) return null
  const entries = Object.entries(unique).flatMap(([name, value]): [string, unknown][] =>
    !model.fields.has(name) && isPlainObject(value) ? Object.entries(value) : [[name, value]],
  )
  const named: Row = {}
  for (const [name, value] of entries) {
    const field = model.fields.get(name)
    if (!field || field.relation) {
      throw invalid('parseCursor', `the unique fields of a ${model.name} as its result`, unique)
    }
    named[name] = toSortValue(field, value)
    if (!fits(field, named[name])) return null
  }
  return entries.length > 0 ? named : null
}

/** A cursor that holds every sort value needs no row, so it outlives it. */
function keyOfNamed(list: List, named: Row): SortKey | Promise<SortKey | null> {
  const { order, table } = list
  if (order.seekable && !needsLookup(order)) {
    const key = order.columns.map(({ field }) => named[field.name])
    if (!key.includes(undefined)) return key as SortKey
  }
  const where: Where = {}
  for (const field of table.model.fields.values()) {
    const value = named[field.name] as SortKey[number] | undefined
    if (value !== undefined) where[field.name] = readsAs(field, toArgument(field, value))
  }
  return findKey(list, where)
}

function isPlainObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && value.constructor === Object
}
