import { logError } from '#app/log.ts'
import type { Refusal } from '#app/posts/refusal.ts'
import type { Settings } from '#app/settings.server.ts'
import { addressOf, pathOf, targetOf } from './address.ts'
import { preflightHeaders } from './headers.ts'
import { isPrivate, isRead } from './lane.ts'
import { PrivateLane, type Server } from './private-lane.ts'
import { reasons } from './refusals.ts'
import { type App, Renderer } from './renderer.ts'
import { ResponseCache } from './response-cache.ts'
import type { StoredResponse } from './stored-response.ts'

/** `cache` is absent where the cache played no part. */
export type Handled = { response: Response; cache?: 'hit' | 'miss'; isPrivate?: true }

/** A request's way through the host. What is in memory is answered without a promise. */
export function createHandler(app: App, files: Map<string, StoredResponse>, settings: Settings) {
  const privateLane = new PrivateLane(app, settings)
  const renderer = new Renderer(app, settings.siteUrl)
  const cache = new ResponseCache(settings.pageCacheBytes, app.currentState, (address) =>
    renderer.render(address),
  )

  const refuse = (reason: Refusal, request: Request): Handled => ({
    response: renderer.refusal(reason, targetOf(request)).respondTo(request),
  })

  async function fromApp(
    address: string,
    range: string | null,
    request: Request,
  ): Promise<Handled> {
    const isLive = range !== null || address === '/healthz'
    const outcome = isLive ? 'unstorable' : await cache.answer(address, request)
    if (outcome === 'down') return refuse(reasons[503], request)
    if (outcome !== 'unstorable') return outcome
    return { response: await renderer.live(address, range, request.method) }
  }

  return (request: Request, server: Server): Handled | Promise<Handled> => {
    const address = addressOf(request)
    if (typeof address === 'number') return refuse(reasons[address], request)

    const path = pathOf(address)
    if (isPrivate(request.method, path, app.hasHandler)) {
      return privateLane
        .answer(request, path, server)
        .then((response) => ({ response, isPrivate: true }))
    }
    if (!isRead(request.method)) {
      const asksToRead = isRead(request.headers.get('access-control-request-method') ?? '')
      if (request.method !== 'OPTIONS' || !asksToRead) return refuse(reasons[405], request)
      return { response: new Response(null, { status: 204, headers: preflightHeaders }) }
    }

    const file = files.get(address)
    if (file) return { response: file.respondTo(request) }

    const range = address.startsWith('/media/') ? request.headers.get('range') : null
    const response = range === null && cache.fresh(address, request)
    if (response) return { response, cache: 'hit' }

    return fromApp(address, range, request).catch((error) => {
      logError(error)
      return refuse(reasons[500], request)
    })
  }
}
