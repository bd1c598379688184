import type { CursorPaginationMeta, EdgeCursors } from '../meta.js'
import { linker, type PaginateLinks } from './links.js'

export interface PaginateMeta {
  current_page: number
  per_page: number
  total: number
  total_pages: number
  has_next: boolean
  has_prev: boolean
  from: number | null
  to: number | null
}

export interface PaginatedResult<Item, Meta = PaginateMeta> {
  data: Item[]
  meta: Meta
  links: PaginateLinks
}

interface CursorFields {
  start_cursor: string | null
  end_cursor: string | null
}

type CursorEnvelopeMeta = Pick<PaginateMeta, 'per_page' | 'total' | 'has_next' | 'has_prev'> &
  CursorFields

interface Listing {
  total: number
  perPage: number
  /** The list's address, whose other parameters the links keep. Without it they are `null`. */
  url?: string
  pageParam?: string
}

interface NumberedListing extends Listing {
  page: number
}

/** An empty list has one page. */
export function countPages({ total, perPage }: Listing): number {
  return Math.max(1, Math.ceil(total / perPage))
}

/**
 * The nearest page that exists. An empty list has one page.
 *
 * @example
 * clampPage({ page: 99, total: 47, perPage: 10 }) // 5
 */
export function clampPage(listing: NumberedListing): number {
  return Math.max(1, Math.min(listing.page, countPages(listing)))
}

/**
 * Wraps one numbered page that is already fetched: the rows of `clampPage(listing)`.
 *
 * @example
 * pageEnvelope(rows, { page: 2, perPage: 10, total: 47, url: request.url })
 */
export function pageEnvelope<Item>(
  data: Item[],
  listing: NumberedListing & { cursors: EdgeCursors },
): PaginatedResult<Item, PaginateMeta & CursorFields>
export function pageEnvelope<Item>(data: Item[], listing: NumberedListing): PaginatedResult<Item>
export function pageEnvelope<Item>(
  data: Item[],
  listing: NumberedListing & { cursors?: EdgeCursors },
): PaginatedResult<Item> {
  const { total, perPage, cursors, url = '', pageParam = 'page' } = listing
  const page = clampPage(listing)
  const lastPage = countPages(listing)
  const offset = (page - 1) * perPage
  const link = linker(url, cursors ? [pageParam, 'after', 'before'] : [pageParam])
  return {
    data,
    meta: {
      current_page: page,
      per_page: perPage,
      total,
      total_pages: lastPage,
      has_next: page < lastPage,
      has_prev: page > 1,
      from: data.length > 0 ? offset + 1 : null,
      to: data.length > 0 ? offset + data.length : null,
      ...(cursors && cursorFields(cursors)),
    },
    links: {
      first: link(pageParam, 1),
      prev: link(pageParam, page > 1 ? page - 1 : null),
      next: link(pageParam, page < lastPage ? page + 1 : null),
      last: link(pageParam, lastPage),
    },
  }
}

/**
 * Wraps one cursor page that is already fetched.
 *
 * @example
 * cursorEnvelope(rows, { cursors: meta, perPage: 10, total: meta.totalCount, url: request.url })
 */
export function cursorEnvelope<Item>(
  data: Item[],
  listing: Listing & { cursors: CursorPaginationMeta },
): PaginatedResult<Item, CursorEnvelopeMeta> {
  const { total, perPage, cursors, url = '', pageParam = 'page' } = listing
  const link = linker(url, [pageParam, 'after', 'before'])
  const first = link(pageParam, 1)
  const last = link(pageParam, countPages(listing))
  return {
    data,
    meta: {
      per_page: perPage,
      total,
      has_next: cursors.hasNextPage,
      has_prev: cursors.hasPreviousPage,
      ...cursorFields(cursors),
    },
    // An empty page has no cursors. It lies beyond one end of the list, so that end is next to it.
    links: {
      first,
      prev: cursors.hasPreviousPage ? (link('before', cursors.startCursor) ?? last) : null,
      next: cursors.hasNextPage ? (link('after', cursors.endCursor) ?? first) : null,
      last,
    },
  }
}

function cursorFields({ startCursor, endCursor }: EdgeCursors): CursorFields {
  return { start_cursor: startCursor, end_cursor: endCursor }
}
