export type { CursorPaginationMeta, PageNumberPaginationMeta } from './meta'
export { type PageSlot, pageWindow } from './page-window'
export { createPager, type Pager } from './pager'
export { PaginatorError } from './paginator-error'
export { createPaginator, paginate, pagination, pagination as default } from './prisma/extension'
export type {
  CursorPaginationOptions,
  ModelPager,
  PageIndex,
  PageNumberPaginationOptions,
  Paginator,
  PaginatorOptions,
} from './prisma/types'
export type { PageSource, Run, SeekRequest, SliceRequest, SortKey, SortValue } from './source'
