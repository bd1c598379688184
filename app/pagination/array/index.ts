export { type PageSlot, pageWindow } from '../page-window.js'
export { createPager, type Pager } from '../pager.js'
export { PaginatorError } from '../paginator-error.js'
export { arraySource } from './array-source.js'
export { configure, getConfig, type PaginatorConfig, resetConfig } from './config.js'
export {
  clampPage,
  cursorEnvelope,
  type PaginatedResult,
  type PaginateMeta,
  pageEnvelope,
} from './envelope.js'
export {
  type PaginateFromRequestOptions,
  type PaginateRequest,
  paginateFromRequest,
} from './from-request.js'
export { linkHeader, type PaginateLinks } from './links.js'
export { type PaginateOptions, paginate } from './paginate.js'
