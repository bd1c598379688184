import { decodeCursor, encodeCursor } from './cursor.js'
import type { CursorMeta, EdgeCursors, PageNumberPaginationMeta } from './meta.js'
import { flag, pageLimit, wholeNumber } from './options.js'
import { invalid } from './paginator-error.js'
import type { PageSource, SortKey } from './source.js'

export type Flag = boolean | undefined

export interface PagesOptions<Count extends Flag = Flag, Cursors extends Flag = Flag> {
  /** Rows on a page. `null` gives every row. */
  limit: number | null
  /** Counted from 1, the default. A page past the end has no rows. */
  page?: number | undefined
  /** Adds `pageCount` and `totalCount`. */
  includePageCount?: Count
  /** Adds `startCursor` and `endCursor`, to go on from with `withCursor`. */
  includeCursors?: Cursors
}

export interface CursorOptions<Total extends Flag = Flag> {
  /** Rows on a page. `null` gives every row. */
  limit: number | null
  after?: string | null | undefined
  before?: string | null | undefined
  /** Adds `totalCount`. */
  includeTotal?: Total
}

export interface Pager<Row> {
  withPages<Count extends Flag = false, Cursors extends Flag = false>(
    options: PagesOptions<Count, Cursors>,
  ): Promise<[Row[], PageNumberPaginationMeta<Count, Cursors>]>
  withCursor<Total extends Flag = false>(
    options: CursorOptions<Total>,
  ): Promise<[Row[], CursorMeta<Total>]>
}

export interface CursorCodec<Row> {
  write(row: Row): string
  /** Gives `null` for a cursor that leads nowhere in this list. */
  read(cursor: string): SortKey | null | Promise<SortKey | null>
}

export function valueCursors<Row>(source: PageSource<Row>): CursorCodec<Row> {
  return {
    write: (row) => encodeCursor(source.keyOf(row), source.order),
    read(cursor) {
      const key = decodeCursor(cursor, source.order)
      return key && source.accepts(key) ? key : null
    },
  }
}

/**
 * Pages any ordered list, by number or by cursor.
 *
 * @example
 * const [rows, meta] = await createPager(source).withPages({ page: 3, limit: 10 })
 */
export function createPager<Row>(
  source: PageSource<Row>,
  cursors: CursorCodec<Row> = valueCursors(source),
): Pager<Row> {
  async function withPages(options: PagesOptions) {
    const page = wholeNumber('page', options.page === undefined ? 1 : options.page)
    const limit = pageLimit(options.limit)
    const withTotal = flag('includePageCount', options.includePageCount)
    const withCursors = flag('includeCursors', options.includeCursors)
    const offset = Math.min((page - 1) * (limit ?? 0), Number.MAX_SAFE_INTEGER)

    const { rows, hasAfter, total } = await source.slice({ offset, limit, withTotal })
    const meta = {
      isFirstPage: page === 1,
      isLastPage: !hasAfter,
      currentPage: page,
      previousPage: page > 1 ? page - 1 : null,
      nextPage: hasAfter ? page + 1 : null,
      ...(withTotal && { pageCount: limit ? Math.ceil(Number(total) / limit) : 1 }),
      ...(withTotal && { totalCount: total }),
      ...(withCursors && edgeCursors(rows)),
    }
    return [rows, meta]
  }

  async function withCursor({ after, before, ...options }: CursorOptions) {
    const limit = pageLimit(options.limit)
    const withTotal = flag('includeTotal', options.includeTotal)
    if (after != null && before != null) throw invalid('before', 'none when after is given', before)
    const direction = before == null ? 'forward' : 'backward'
    const from = await (before == null ? placeOf('after', after) : placeOf('before', before))

    const run = await source.seek({ direction, from, limit, withTotal })
    const meta = {
      hasNextPage: run.hasAfter,
      hasPreviousPage: run.hasBefore,
      ...edgeCursors(run.rows),
      ...(withTotal && { totalCount: run.total }),
    }
    return [run.rows, meta]
  }

  async function placeOf(option: string, cursor: unknown): Promise<SortKey | null> {
    if (cursor == null) return null
    const key = typeof cursor === 'string' ? await cursors.read(cursor) : null
    if (!key) throw invalid(option, 'a whole cursor that marks a place in this list', cursor)
    return key
  }

  function edgeCursors(rows: Row[]): EdgeCursors {
    const cursorAt = (index: number) => (rows.length ? cursors.write(rows[index] as Row) : null)
    return { startCursor: cursorAt(0), endCursor: cursorAt(rows.length - 1) }
  }

  // Which fields the meta has depends on the options' values, which only `Pager` can express.
  return { withPages, withCursor } as Pager<Row>
}
