import type { CountedIndex } from '../counted/declaration.js'
import { foresee, sliceAtOnce, sliceByCounts, totalByCounts } from '../counted/pages.js'
import type { PageSource, Run, SeekRequest, SliceRequest, SortKey } from '../source.js'
import { fitsOrder, keysOf, needsLookup } from './keys.js'
import { seekAtOnce, seekByRanges } from './keyset.js'
import { countRows, type List, withKeyFields } from './list.js'
import { locate, seekByOffset, sliceByIndex, sliceByOffset, sliceWithCount } from './offset.js'
import { canTrustSeek, seekByScan } from './scan.js'
import type { Reader, Row } from './table.js'
import type { PageIndex } from './types.js'

interface SourceOptions {
  /** Whether `keyOf` will be asked. If not, no field is fetched that the caller left out. */
  keyed: boolean
  index: PageIndex | undefined
  counted: CountedIndex[]
}

/** Picks the cheapest way to each page. One statement is its own snapshot; more share one. */
export function prismaSource(asked: List, options: SourceOptions): PageSource<Row> {
  const { keyed, index, counted } = options
  const { list, trim } = keyed ? withKeyFields(asked) : { list: asked, trim: (row: Row) => row }
  const { table, order } = list
  const lookup = keyed && needsLookup(order)
  const keys = new WeakMap<Row, SortKey>()

  async function finish(reader: Reader, run: Run<Row>): Promise<Run<Row>> {
    if (!keyed) return run
    const edges = (rows: Row[]) => [...rows.slice(0, 1), ...rows.slice(-1)]
    const edgeKeys = await keysOf(list, reader, edges(run.rows))
    const rows = run.rows.map(trim)
    for (const [edge, row] of edges(rows).entries()) keys.set(row, edgeKeys[edge] as SortKey)
    return { ...run, rows }
  }

  async function slice(request: SliceRequest) {
    const match = foresee(list, counted)
    const isCounted = typeof match !== 'string'
    const found =
      isCounted && match && !index && !lookup && (await sliceAtOnce(list, match, request))
    if (found) return finish(table.reader, found)

    const read = async (reader: Reader) => {
      if (index) return finish(reader, await sliceByIndex(list, reader, request, index))
      if (isCounted) return finish(reader, await sliceByCounts(list, reader, request, counted))
      const fetch = request.withTotal ? sliceWithCount : sliceByOffset
      return finish(reader, await fetch(list, reader, request))
    }
    const isOneStatement = !index && !isCounted && !request.withTotal && !lookup
    return isOneStatement ? read(table.reader) : table.snapshot(read)
  }

  async function seek(request: SeekRequest) {
    const isTrusted = !request.from || canTrustSeek(list)
    const alone = order.seekable && isTrusted && !request.withTotal && !lookup
    const found = alone && (await seekAtOnce(list, table.reader, request))
    if (found) return finish(table.reader, { ...found, total: null })

    async function stretchIn(reader: Reader) {
      if (!order.seekable) return seekByOffset(list, reader, request)
      if (!isTrusted) return seekByScan(list, reader, request)
      return (
        (!alone && (await seekAtOnce(list, reader, request))) || seekByRanges(list, reader, request)
      )
    }
    return table.snapshot(async (reader) => {
      const stretch = await stretchIn(reader)
      return finish(reader, { ...stretch, total: request.withTotal ? await total(reader) : null })
    })
  }

  async function total(reader: Reader): Promise<number> {
    if (index) return (await locate(reader, index, 0)).total
    return typeof foresee(list, counted) === 'string'
      ? countRows(list, reader)
      : totalByCounts(list, reader, counted)
  }

  return {
    slice,
    seek,
    keyOf: (row) => keys.get(row) as SortKey,
    accepts: (key) => fitsOrder(order, key),
    order: order.name,
  }
}
