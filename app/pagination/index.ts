export type { CursorPaginationMeta, PageNumberPaginationMeta } from './meta.js'
export { type PageSlot, pageWindow } from './page-window.js'
export { createPager, type Pager } from './pager.js'
export { PaginatorError } from './paginator-error.js'
export { createPaginator, paginate, pagination, pagination as default } from './prisma/extension.js'
export type {
  CursorPaginationOptions,
  ModelPager,
  PageIndex,
  PageNumberPaginationOptions,
  Paginator,
  PaginatorOptions,
} from './prisma/types.js'
export type { PageSource, Run, SeekRequest, SliceRequest, SortKey, SortValue } from './source.js'
