// The entry of the server bundle: Start's handler, old URLs, and what the host needs besides.

import { createStartHandler, defaultRenderHandler } from '@tanstack/react-start/server'
import { answer } from '#app/posts/faults.server.ts'
import { movedTo } from '#app/posts/redirects.server.ts'
import { scopeChanges } from '#app/posts/scopes.server.ts'
import { currentEdition } from '#app/posts/site.server.ts'
import { getRouter } from './router.tsx'

export { SIGNED_OUT } from '#app/accounts/permissions.ts'
export { isSignedIn } from '#app/accounts/session.server.ts'
export { shutDown } from '#app/posts/shutdown.server.ts'
export { lastPhrasebook } from '#app/posts/site.server.ts'
export { scriptMark } from './script-mark.server.ts'

/**
 * What has changed: every answer with the stamp, and some with each scope that was touched after
 * the turn `since`. It fails while the database does.
 */
export async function currentState(since: number | null) {
  const [{ stamp }, changes] = await Promise.all([currentEdition(), scopeChanges(since)])
  return { stamp, ...changes }
}

let router: ReturnType<typeof getRouter> | undefined

/** Whether the route at `path` has a handler of its own for a method. */
export function hasHandler(method: string, path: string): boolean {
  router ??= getRouter()
  const [, { '**': unmatched }, route] = router.getMatchedRoutes(path)
  return unmatched === undefined && method in (route?.options.server?.handlers ?? {})
}

/** `/?p=12` and `/?feed=rss2` are old URLs that are also a page of ours. */
const WORDPRESS_QUERY =
  /^\w+:\/\/[^/]+\/\?(?:.*&)?(?:p|page_id|feed|paged|tag|category_name|author_name|m)=/

/** Hugo and others end the address of a post or a list in a slash. */
const SLASHED = /^\w+:\/\/[^/]+(\/(?:posts|tags|authors|archive)(?:\/[^/?]+)*)\/(\?.*)?$/

const start = createStartHandler(defaultRenderHandler)

const moved = (location: string) => new Response(null, { status: 301, headers: { location } })

const movedOr = (request: Request, respond: () => Response | Promise<Response>) =>
  answer(async () => {
    const location = await movedTo(request.url)
    return location ? moved(location) : respond()
  })

async function fetch(request: Request): Promise<Response> {
  if (WORDPRESS_QUERY.test(request.url)) return movedOr(request, () => start(request))

  const response = await start(request)
  if (response.status === 404) return movedOr(request, () => response)
  const [, path, query = ''] = SLASHED.exec(request.url) ?? []
  return path && response.ok ? moved(path + query) : response
}

export default { fetch }
