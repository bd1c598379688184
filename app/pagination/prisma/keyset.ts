import type { SeekRequest, SortKey } from '../source.js'
import { isSameRow, keyFields, selecting } from './filters.js'
import { keysOf } from './keys.js'
import { fetchRows, type List } from './list.js'
import type { Stretch } from './offset.js'
import { approaches, rangesBeyond } from './ranges.js'
import type { Reader, Row } from './table.js'
import { sameValues, toSortValue } from './values.js'

/** How many ties may stand between the start of a range and the cursor's row. */
const SLACK = 3

/**
 * Tries for the page in one statement, by reading from just before the cursor's row. Meeting that
 * row shows where the page starts, and that rows lie behind it. Gives `null` if the row is gone or
 * has moved, or if the page spans two ranges.
 */
export async function seekAtOnce(list: List, reader: Reader, request: SeekRequest) {
  const { from, limit } = request
  const backward = request.direction === 'backward'
  if (!from) {
    const rows = await fetchRows(list, reader, { backward, take: limit && limit + 1 })
    return stretchOf(rows, request, false)
  }
  if (limit === null) return null

  for (const { where, exact, final } of approaches(list, from, backward)) {
    const take = 1 + limit + 1 + (exact ? 0 : SLACK)
    const rows = await fetchRows(list, reader, { where, backward, take })
    const place = await placeOf(list, reader, rows, from)
    const beyond = rows.slice(place + 1)
    const exhausted = rows.length < take
    if (place >= 0 && (beyond.length > limit || (exhausted && final))) {
      return stretchOf(beyond, request, true)
    }
    if (exhausted) break
  }
  return null
}

/** Always finds the page, in several statements. */
export async function seekByRanges(list: List, reader: Reader, request: SeekRequest) {
  const { limit } = request
  const { model } = list.table
  const backward = request.direction === 'backward'
  const rows: Row[][] = []
  let wanted = limit && limit + 1
  for (const where of await rangesBeyond(list, reader, request.from as SortKey, backward)) {
    const found = await fetchRows(list, reader, { where, backward, take: wanted })
    rows.push(found)
    wanted &&= wanted - found.length
    if (wanted === 0) break
  }

  // Rows lie behind this page unless it starts where the list does.
  const beyond = rows.flat()
  const select = selecting(keyFields(model))
  const [first] = await fetchRows(list, reader, { backward, take: 1, select })
  const hasBehind = first !== undefined && !(beyond[0] && isSameRow(model, first, beyond[0]))
  return stretchOf(beyond, request, hasBehind)
}

async function placeOf(list: List, reader: Reader, rows: Row[], key: SortKey): Promise<number> {
  // The columns that are in the row itself include a unique key, so at most one row passes.
  const place = rows.findIndex((row) =>
    list.order.columns.every(
      ({ hops, field }, index) =>
        hops.length > 0 ||
        field.fine ||
        sameValues([toSortValue(field, row[field.name])], [key[index] ?? null]),
    ),
  )
  const [found] = await keysOf(list, reader, place < 0 ? [] : rows.slice(place, place + 1))
  return found && sameValues(found, key) ? place : -1
}

/** `beyond` runs away from the cursor, and has one row too many if the list goes on. */
function stretchOf(beyond: Row[], { direction, limit }: SeekRequest, hasBehind: boolean): Stretch {
  const rows = beyond.slice(0, limit ?? undefined)
  const hasAhead = beyond.length > rows.length
  return direction === 'forward'
    ? { rows, hasBefore: hasBehind, hasAfter: hasAhead }
    : { rows: rows.reverse(), hasBefore: hasAhead, hasAfter: hasBehind }
}
