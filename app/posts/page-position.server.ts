import { countPages } from '#app/pagination/array/envelope.ts'
import { createPager, type PageSource } from '#app/pagination/index.ts'
import type { NoSuchPage, PagePosition } from './types.ts'

/** A page number as a URL spells it. `0`, `01`, `1.5` and `1e3` are none. */
export const pageNumber = (text: string): number | null =>
  /^[1-9]\d{0,9}$/.test(text) ? Number(text) : null

/** Where a page stands in its list, if the list has such a page. */
export function positionOf(
  page: number | null,
  size: number,
  total: number,
): (PagePosition & { found: true }) | NoSuchPage {
  const pageCount = countPages({ total, perPage: size })
  if (page === null || page > pageCount) return { found: false, pageCount }
  const from = Math.min((page - 1) * size + 1, total)
  return { found: true, page, pageCount, from, to: Math.min(page * size, total), total }
}

export async function numberedPage<Row, Cursors extends boolean = false>(
  source: PageSource<Row>,
  spelled: string,
  size: number,
  includeCursors?: Cursors,
) {
  const page = pageNumber(spelled)
  const [rows, meta] = await createPager(source).withPages({
    page: page ?? 1,
    limit: size,
    includePageCount: true,
    includeCursors,
  })
  return { rows, meta, position: positionOf(page, size, meta.totalCount) }
}
