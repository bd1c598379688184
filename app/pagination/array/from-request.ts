import { invalid } from '../paginator-error.js'
import { getConfig, type PaginatorConfig, withConfig } from './config.js'
import type { PaginatedResult } from './envelope.js'
import { joinRoute, listUrl, paginate, parameterName } from './paginate.js'

/** What is read of an Express request, or of a Fetch one: its `url`. */
export interface PaginateRequest {
  query?: Record<string, unknown>
  protocol?: string
  get?: (name: string) => string | undefined
  path?: string
  originalUrl?: string
  url?: string
}

export interface PaginateFromRequestOptions extends Omit<PaginatorConfig, 'baseUrl'> {
  /** Another name for `per_page`. */
  perPage?: number | undefined
}

/**
 * The page of an array that a request asks for. The links keep its other parameters.
 *
 * @example
 * app.get('/users', (req, res) => res.json(paginateFromRequest(req, users, { per_page: 20 })))
 */
export function paginateFromRequest<Item>(
  request: PaginateRequest,
  data: readonly Item[],
  options?: PaginateFromRequestOptions,
): PaginatedResult<Item> {
  if (typeof request !== 'object' || !request) throw invalid('request', 'a request', request)
  const settings = withConfig({ ...options, per_page: options?.per_page ?? options?.perPage })
  const pageParam = parameterName(settings.pageParam)
  const { origin, path, query } = addressOf(request)

  const asked = request.query?.[pageParam] ?? new URLSearchParams(query).get(pageParam)
  const page = [asked].flat()[0]
  const route = settings.route || path
  // A configured origin wins over the Host header, which is the client's word.
  const url = origin && !getConfig().baseUrl ? joinRoute(origin, route) : listUrl({ route })
  return paginate(data, {
    ...settings,
    current_page: (page && typeof page === 'object' ? Number.NaN : page) as number | undefined,
    baseUrl: query ? `${url}${url.includes('?') ? '&' : '?'}${query}` : url,
  })
}

function addressOf(request: PaginateRequest) {
  const target = request.originalUrl ?? request.url ?? request.path ?? '/'
  const [, ownOrigin, path, query = ''] =
    /^(https?:\/\/[^/?#]*)?([^?#]*)\??([^#]*)/.exec(target) ?? []
  const host = request.get?.('host')
  const origin = host ? `${request.protocol ?? 'http'}://${host}` : ownOrigin
  // As a relative link, a path that starts with two slashes would lead to another site.
  return { origin, path: (path || '/').replace(/^[/\\]+/, '/'), query }
}
