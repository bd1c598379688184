import { FUNCTION_ARGUMENTS, isFunctionCall } from '#app/content/start-internals.ts'

const LONGEST_ADDRESS = 8192
/** Those by which WordPress names a post, a list or a feed. */
const OLD_PARAMETERS = ['author_name', 'category_name', 'feed', 'm', 'p', 'page_id', 'paged', 'tag']
const PAGE_PARAMETERS = [
  ...OLD_PARAMETERS,
  'after',
  'before',
  'comment',
  'order',
  'page',
  'q',
  'reply',
]

/** A request's path and query. Without a `Host` header, Bun's URL has no origin to begin with. */
export const targetOf = ({ url }: Request): string =>
  url.startsWith('/') ? url : url.slice(url.indexOf('/', url.indexOf('//') + 2))

export function pathOf(target: string): string {
  const split = target.indexOf('?')
  return split < 0 ? target : target.slice(0, split)
}

/**
 * The part of a public request that decides its answer: the path, and those parameters that Folio
 * reads. Nothing else reaches the app, so nothing else can shape a cached answer. A number is a
 * refusal.
 */
export function addressOf(request: Request): string | 400 | 414 {
  // Bun pastes the `Host` header into the URL, where a slash in it would pass for the path.
  if (/[/\\?#]/.test(request.headers.get('host') ?? '')) return 400
  const target = targetOf(request)
  if (target.length > LONGEST_ADDRESS) return 414

  const path = pathOf(target)
  if (!path.startsWith('/') || (path.includes('%') && !isDecodable(path))) return 400
  // The API repeats every parameter in its links.
  if (path === target || path.startsWith('/api/')) return target

  const given = new URLSearchParams(target.slice(path.length))
  const names = isFunctionCall(path) ? [FUNCTION_ARGUMENTS] : PAGE_PARAMETERS
  const kept = new URLSearchParams([...given].filter(([name]) => names.includes(name)))
  return kept.size > 0 ? `${path}?${kept}` : path
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path)
    return true
  } catch {
    return false
  }
}
