export { type PageSlot, pageWindow } from '../page-window'
export { createPager, type Pager } from '../pager'
export { PaginatorError } from '../paginator-error'
export { arraySource } from './array-source'
export { configure, getConfig, type PaginatorConfig, resetConfig } from './config'
export {
  clampPage,
  cursorEnvelope,
  type PaginatedResult,
  type PaginateMeta,
  pageEnvelope,
} from './envelope'
export {
  type PaginateFromRequestOptions,
  type PaginateRequest,
  paginateFromRequest,
} from './from-request'
export { linkHeader, type PaginateLinks } from './links'
export { type PaginateOptions, paginate } from './paginate'
