export interface PagePosition {
  isFirstPage: boolean
  isLastPage: boolean
  currentPage: number
  previousPage: number | null
  nextPage: number | null
}

export interface PageCounters {
  pageCount: number
  totalCount: number
}

/** Both are `null` on a page without rows. */
export interface EdgeCursors {
  startCursor: string | null
  endCursor: string | null
}

export interface CursorPaginationMeta extends EdgeCursors {
  hasPreviousPage: boolean
  hasNextPage: boolean
}

type With<Meta, Flag, Extra> = Flag extends true ? Meta & Extra : Meta

export type PageNumberPaginationMeta<
  WithCounters extends boolean | undefined = false,
  WithCursors extends boolean | undefined = false,
> = With<With<PagePosition, WithCounters, PageCounters>, WithCursors, EdgeCursors>

export type CursorMeta<WithTotal extends boolean | undefined = false> = With<
  CursorPaginationMeta,
  WithTotal,
  { totalCount: number }
>
