import { wholeNumber } from './options.js'

export interface PageWindowOptions {
  /** The current page. One past the end counts as the last. */
  page: number
  pageCount: number
  /** How many slots to fill, gaps included: 5 or more. Default 7. */
  width?: number | undefined
}

export type PageSlot = number | 'gap'

/** The first page, a gap, the current page, a gap and the last page. */
const NARROWEST = 5

/**
 * The page numbers to show: always `width` slots, or every page when they fit. A gap stands for
 * two pages or more.
 *
 * @example
 * pageWindow({ page: 50, pageCount: 100 }) // [1, 'gap', 49, 50, 51, 'gap', 100]
 */
export function pageWindow(options: PageWindowOptions): PageSlot[] {
  const page = wholeNumber('page', options.page)
  const pageCount = wholeNumber('pageCount', options.pageCount, 0)
  const width = wholeNumber('width', options.width ?? 7, NARROWEST)

  const length = Math.min(width, pageCount)
  const centred = page - Math.floor((length - 1) / 2)
  const first = Math.max(1, Math.min(centred, pageCount - length + 1))
  const slots: PageSlot[] = Array.from({ length }, (_, index) => first + index)
  if (first > 1) slots.splice(0, 2, 1, 'gap')
  if (first + length - 1 < pageCount) slots.splice(-2, 2, 'gap', pageCount)
  return slots
}
