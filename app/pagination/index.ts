export type { CountedCommands, Difference } from './counted/commands.js'
export type { CountedList, CountedLists } from './counted/declaration.js'
export { CountedIndexError } from './counted/locate.js'
export type { Explanation } from './counted/pages.js'
// Every type that a result is made of is named here, or a user's declarations could not name it.
export type {
  CursorMeta,
  CursorPaginationMeta,
  EdgeCursors,
  PageCounters,
  PageNumberPaginationMeta,
  PagePosition,
} from './meta.js'
export { type PageSlot, pageWindow } from './page-window.js'
export {
  type CursorOptions,
  createPager,
  type Flag,
  type Pager,
  type PagesOptions,
} from './pager.js'
export { PaginatorError } from './paginator-error.js'
export { createPaginator, paginate, pagination, pagination as default } from './prisma/extension.js'
export type {
  CursorPaginationOptions,
  GetCursorFunction,
  IndexEntry,
  ModelPager,
  PageIndex,
  PageNumberPaginationOptions,
  PaginationExtension,
  PaginationOptions,
  Paginator,
  PaginatorOptions,
  ParseCursorFunction,
} from './prisma/types.js'
export type { PageSource, Run, SeekRequest, SliceRequest, SortKey, SortValue } from './source.js'
