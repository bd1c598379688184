import { logError } from '#app/log.ts'
import type { Settings } from '#app/settings.server.ts'
import { addressOf, targetOf } from './address.ts'
import { refusal, type Status } from './refusals.ts'
import { type App, Renderer } from './renderer.ts'
import { ResponseCache } from './response-cache.ts'
import type { StoredResponse } from './stored-response.ts'

/** `cache` is absent where the cache played no part. */
export type Handled = { response: Response; cache?: 'hit' | 'miss' }

/** A request's way through the host. What is in memory is answered without a promise. */
export function createHandler(app: App, files: Map<string, StoredResponse>, settings: Settings) {
  const renderer = new Renderer(app, settings.siteUrl)
  const cache = new ResponseCache(settings.pageCacheBytes, app.currentStamp, (address) =>
    renderer.render(address),
  )

  const refuse = (status: Status, request: Request): Handled => ({
    response: refusal(status, targetOf(request), settings.siteUrl).respondTo(request),
  })

  async function fromApp(
    address: string,
    range: string | null,
    request: Request,
  ): Promise<Handled> {
    const isLive = range !== null || address === '/healthz'
    const outcome = isLive ? 'unstorable' : await cache.answer(address, request)
    if (outcome === 'down') return refuse(503, request)
    return outcome === 'unstorable' ? { response: await renderer.stream(address, range) } : outcome
  }

  return (request: Request): Handled | Promise<Handled> => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, request)
    const address = addressOf(request)
    if (typeof address === 'number') return refuse(address, request)

    const file = files.get(address)
    if (file) return { response: file.respondTo(request) }

    const range = address.startsWith('/media/') ? request.headers.get('range') : null
    const response = range === null && cache.fresh(address, request)
    if (response) return { response, cache: 'hit' }

    return fromApp(address, range, request).catch((error) => {
      logError(error)
      return refuse(500, request)
    })
  }
}
