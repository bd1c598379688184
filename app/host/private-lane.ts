import { CLIENT_HEADER, LIFETIME_HEADER, SCOPE_HEADER } from '#app/content/host-headers.ts'
import { isFunctionCall } from '#app/content/start-internals.ts'
import { logError } from '#app/log.ts'
import { Refusal, unavailable } from '#app/posts/refusal.ts'
import type { Settings } from '#app/settings.server.ts'
import { targetOf } from './address.ts'
import { clientAddress } from './client-address.ts'
import { chooseEncoding, encode } from './encodings.ts'
import { Gate } from './gate.ts'
import { securityHeaders } from './headers.ts'
import { isRead, isWithin } from './lane.ts'
import { originRefusal } from './origin.ts'
import { faultAt, RETRY_SECONDS, reasons, refusal } from './refusals.ts'
import type { App } from './renderer.ts'
import { type Limit, limitFor, mayBeLarge, readBody, SMALL_BODY } from './request-body.ts'
import { sealPage } from './seal-page.ts'

/** Publishing may wait for a seed, and sends nothing meanwhile. */
const PATIENCE_SECONDS = 150

export type Server = Pick<Bun.Server<undefined>, 'requestIP' | 'timeout'>

/** Admin pages and writes. Each request reaches the app as it came, and no answer is kept or shared. */
export class PrivateLane {
  // A crowd at one of these holds up neither the others nor any reader.
  readonly #admin = new Gate(16)
  readonly #visitors = new Gate(8)
  readonly #largeBodies = new Gate(4, 20_000)

  constructor(
    private readonly app: App,
    private readonly settings: Settings,
  ) {}

  async answer(request: Request, path: string, server: Server): Promise<Response> {
    try {
      const response = await this.#admit(request, path, server)
      if (!response) throw unavailable()
      return response
    } catch (error) {
      if (!(error instanceof Refusal)) logError(error)
      const reason = error instanceof Refusal ? error : reasons[500]
      const wantsPage = request.headers.get('accept')?.includes('text/html')
      const form = wantsPage ? 'page' : isFunctionCall(path) ? 'text' : 'json'
      return refusal(reason, form, this.settings.siteUrl).respondTo(request)
    }
  }

  async #admit(request: Request, path: string, server: Server): Promise<Response | null> {
    const { method } = request
    const { siteUrl } = this.settings
    const foreign = isRead(method) ? null : originRefusal(request.headers, siteUrl)
    if (foreign) throw foreign

    const headers = this.#headersFor(request, server)
    const ask = async (body: Blob | null) => {
      server.timeout(request, PATIENCE_SECONDS)
      const inner = new Request(siteUrl + targetOf(request), { method, headers, body })
      return this.#fitToSend(await this.app.default.fetch(inner), request, path)
    }
    const limit = mayBeLarge(request) ? await this.#limitOfSender(path, headers) : limitFor(path)
    if (mayBeLarge(request) && limit.bytes > SMALL_BODY) {
      return this.#largeBodies.run(async () => ask(await readBody(request, limit)))
    }
    // Read first, so that a slow sender holds no place at a gate.
    const body = isRead(method) ? null : await readBody(request, limit)
    const isAdmin =
      isFunctionCall(path) || (isWithin(path, '/admin') && !isWithin(path, '/admin/auth'))
    // A preview link that goes round brings a crowd with no cookie, which must not hold up a save.
    return (isAdmin && headers.has('cookie') ? this.#admin : this.#visitors).run(() => ask(body))
  }

  /** Only someone who is signed in may have the server hold more than a visitor can. */
  async #limitOfSender(path: string, headers: Headers): Promise<Limit> {
    const limit = limitFor(path)
    if (limit.bytes === SMALL_BODY) return limit
    const isSignedIn = await this.#admin.run(() => this.app.isSignedIn(headers)).catch(logError)
    if (typeof isSignedIn !== 'boolean') throw unavailable()
    const refusal = new Refusal(401, 'signed_out', this.app.SIGNED_OUT)
    return isSignedIn ? limit : { bytes: SMALL_BODY, refusal }
  }

  #headersFor(request: Request, server: Server): Headers {
    const { siteUrl, clientIpHeader } = this.settings
    const headers = new Headers(request.headers)
    const forwarded = clientIpHeader ? headers.get(clientIpHeader) : null
    headers.set(CLIENT_HEADER, clientAddress(forwarded, server.requestIP(request)?.address ?? '::'))
    // The app knows the site by one name, whichever of its names passed the check.
    headers.set('host', new URL(siteUrl).host)
    if (!isRead(request.method) && headers.has('origin')) headers.set('origin', siteUrl)
    return headers
  }

  async #fitToSend(response: Response, request: Request, path: string): Promise<Response> {
    const { status } = response
    if (status === 500) throw faultAt(path)
    const headers = new Headers(response.headers)
    // An upload that is served back names its own policy, and is no page of ours.
    const isPage =
      headers.get('content-type')?.startsWith('text/html') &&
      !headers.has('content-security-policy')
    const page = isPage ? sealPage(await response.bytes(), this.app.scriptMark) : null

    const secure = securityHeaders(this.settings.siteUrl, page?.scriptHashes)
    for (const [name, value] of Object.entries(secure)) {
      if (!headers.has(name)) headers.set(name, value)
    }
    // The address of a preview, or of a link that sets a password, is a secret.
    headers.set('referrer-policy', 'same-origin')
    if (status === 503) headers.set('retry-after', RETRY_SECONDS)
    headers.set('cache-control', 'no-store')
    headers.set('x-robots-tag', 'noindex')
    for (const name of ['access-control-allow-origin', SCOPE_HEADER, LIFETIME_HEADER]) {
      headers.delete(name)
    }
    if (!page) return new Response(response.body, { status, headers })

    const encoding = chooseEncoding(request.headers.get('accept-encoding'))
    if (encoding !== 'identity') headers.set('content-encoding', encoding)
    return new Response(encode(page.body, encoding, 'quick'), { status, headers })
  }
}
