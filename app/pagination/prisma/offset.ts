import { wholeNumber } from '../options.js'
import { invalid } from '../paginator-error.js'
import type { Run, SeekRequest, SliceRequest } from '../source.js'
import { identityOf, isOneOf, keyFields, narrow, selecting } from './filters.js'
import { countRows, fetchRows, type List } from './list.js'
import type { Reader, Row, Where } from './table.js'
import type { PageIndex } from './types.js'
import { sameValues, toArgument } from './values.js'

export type Stretch = Omit<Run<Row>, 'total'>

type Slice = Pick<SliceRequest, 'offset' | 'limit'>

/** One statement: a row more than asked for tells whether the list goes on. */
export async function sliceByOffset(list: List, reader: Reader, { offset, limit }: Slice) {
  const found = await fetchRows(list, reader, { skip: offset, take: limit && limit + 1 })
  const rows = found.slice(0, limit ?? undefined)
  return { rows, hasBefore: offset > 0, hasAfter: found.length > rows.length, total: null }
}

/** Knowing the total, a page in the second half is reached from the end. */
export async function sliceWithCount(list: List, reader: Reader, slice: Slice) {
  const total = await countRows(list, reader)
  return sliceOfTotal(slice, total, async (take) => {
    const fromEnd = total - slice.offset - take
    if (!list.order.seekable || fromEnd >= slice.offset) {
      return fetchRows(list, reader, { skip: slice.offset, take })
    }
    return (await fetchRows(list, reader, { backward: true, skip: fromEnd, take })).reverse()
  })
}

export async function sliceByIndex(list: List, reader: Reader, slice: Slice, index: PageIndex) {
  const { total, where, skip } = await locate(reader, index, slice.offset)
  return sliceOfTotal(slice, total, (take) =>
    fetchRows(list, reader, { where: narrow(list.where, where), skip, take }),
  )
}

export async function locate(reader: Reader, index: PageIndex, offset: number) {
  const { total, where = {}, skip = 0 } = await index(offset, reader.client)
  return {
    total: wholeNumber('index.total', total, 0),
    where: where as Where,
    skip: wholeNumber('index.skip', skip, 0),
  }
}

async function sliceOfTotal(
  { offset, limit }: Slice,
  total: number,
  fetch: (take: number) => Promise<Row[]>,
): Promise<Run<Row>> {
  const take = Math.min(limit ?? total, total - offset)
  const rows = take > 0 ? await fetch(take) : []
  return { rows, hasBefore: offset > 0, hasAfter: offset + take < total, total }
}

/**
 * A cursor page of an order that cannot be sought. The cursor names a row, whose offset is found
 * by reading the unique keys of the whole list.
 */
export async function seekByOffset(
  list: List,
  reader: Reader,
  request: SeekRequest,
): Promise<Stretch> {
  const { direction, from, limit } = request
  if (direction === 'forward' && !from) return sliceByOffset(list, reader, { offset: 0, limit })
  const { model } = list.table
  const fields = keyFields(model)
  async function placeAmong(where: Where) {
    const rows = await fetchRows(list, reader, { where, take: null, select: selecting(fields) })
    const place = from ? rows.findIndex((row) => sameValues(identityOf(model, row), from)) : -1
    return { place: from ? place : rows.length, length: rows.length }
  }

  let { place, length } = await placeAmong(list.where)
  const listed = from !== null && place >= 0
  if (from && !listed && list.distinct.length === 0) {
    // The row has left the list, but may still be there to show where it stood.
    const values = fields.map((field, index) => [
      field.name,
      toArgument(field, from[index] ?? null),
    ])
    const named = isOneOf(model, [Object.fromEntries(values)])
    place = (await placeAmong({ OR: [list.where, named] })).place
  }
  if (place < 0) {
    const option = direction === 'forward' ? 'after' : 'before'
    throw invalid(option, 'a cursor whose row is still in this list', from?.join())
  }

  return stretchAt(list, reader, request, { place, listed, length })
}

/** The page beside offset `place` in a list of `length` rows. `listed` says the cursor's row is there. */
export async function stretchAt(
  list: List,
  reader: Reader,
  { direction, limit }: SeekRequest,
  { place, listed, length }: { place: number; listed: boolean; length: number },
): Promise<Stretch> {
  const reach = limit ?? length
  const start = direction === 'forward' ? place + Number(listed) : Math.max(0, place - reach)
  const end = direction === 'forward' ? Math.min(length, start + reach) : place
  const rows = end > start ? await fetchRows(list, reader, { skip: start, take: end - start }) : []
  return { rows, hasBefore: start > 0, hasAfter: end < length }
}
