import { invalid } from '../paginator-error.js'
import { getConfig, type PaginatorConfig, withConfig } from './config.js'
import { clampPage, type PaginatedResult, pageEnvelope } from './envelope.js'

export interface PaginateOptions extends PaginatorConfig {
  /** Counted from 1, and clamped to the pages that exist. */
  current_page?: number | undefined
  /** The list's whole address. It wins over `route` and the configured origin. */
  baseUrl?: string | undefined
  /** Another name for `route`. */
  path?: string | undefined
}

const DEFAULT_PER_PAGE = 15
const MAX_PER_PAGE = 10_000

/**
 * One page of an array, with its meta and links.
 *
 * @example
 * const { data, meta, links } = paginate(users, { current_page: 2, route: '/users' })
 */
export function paginate<Item>(
  data: readonly Item[],
  options?: PaginateOptions,
): PaginatedResult<Item> {
  if (!Array.isArray(data)) throw invalid('data', 'an array', data)
  const { current_page, per_page, pageParam, strict, ...address } = withConfig(options)
  const size = nearestWhole('per_page', per_page ?? DEFAULT_PER_PAGE, strict)
  const listing = {
    page: nearestWhole('current_page', current_page ?? 1, strict),
    perPage: Math.min(size, MAX_PER_PAGE),
    total: data.length,
    url: listUrl(address),
    pageParam: parameterName(pageParam),
  }
  const offset = (clampPage(listing) - 1) * listing.perPage
  return pageEnvelope(data.slice(offset, offset + listing.perPage), listing)
}

/** Text is read too, since these numbers mostly come straight from a query string. */
function nearestWhole(option: string, value: unknown, strict: boolean | undefined): number {
  const text = String(value)
  if (strict && !Number.isInteger(value) && !/^-?\d+$/.test(text)) {
    throw invalid(option, 'a whole number', value)
  }
  return Math.max(1, Math.floor(Number.parseFloat(text)) || 1)
}

export function parameterName(pageParam: unknown): string {
  const name = typeof pageParam === 'string' ? pageParam.trim() : 'page'
  if (/^[a-z_]\w*$/i.test(name)) return name
  throw invalid('pageParam', 'letters, digits and underscores, and no digit first', pageParam)
}

export function listUrl({ baseUrl, route, path }: PaginateOptions): string {
  if (trimmed(baseUrl)) return trimmed(baseUrl)
  const config = getConfig()
  const listRoute = trimmed(route) || trimmed(path) || trimmed(config.route)
  if (!listRoute) return trimmed(config.baseUrl)
  const origin = trimmed(config.baseUrl) || browserOrigin()
  return origin ? joinRoute(origin, listRoute) : listRoute
}

export function joinRoute(origin: string, route: string): string {
  return `${origin.replace(/\/+$/, '')}/${route.replace(/^\//, '')}`
}

function browserOrigin(): string {
  const { window } = globalThis as { window?: { location?: { origin?: string } } }
  const origin = window?.location?.origin ?? ''
  // Files and sandboxed frames have the origin "null".
  return origin === 'null' ? '' : origin
}

function trimmed(value: unknown): string {
  return typeof value === 'string' ? value.trim() : ''
}
