import { LIFETIME_HEADER, SCOPE_HEADER } from '#app/content/host-headers.ts'
import { FUNCTION_HEADERS, isFunctionCall } from '#app/content/start-internals.ts'
import type { Refusal } from '#app/posts/refusal.ts'
import type * as Bundle from '#app/server.ts'
import { pathOf } from './address.ts'
import type { Rendered } from './edition.ts'
import type { Bytes } from './encodings.ts'
import { Gate } from './gate.ts'
import { cacheControl, openToAll, securityHeaders } from './headers.ts'
import { errorHeaders, faultAt, publicRefusal, reasons } from './refusals.ts'
import { sealPage } from './seal-page.ts'
import { Spool } from './spool.ts'
import { StoredResponse } from './stored-response.ts'

export type App = typeof Bundle

type Fields = Record<string, string>

const LARGEST_STORED_FILE = 2 ** 20
const SPOOL_BYTES = 2 ** 29
/** A connection that hears nothing for 30 seconds is closed. */
const LONGEST_COPY_MS = 20_000

// Every answer is public and read-only, so each request is made to look like the site's own.
const PAGE_REQUEST = { accept: '*/*' }
const FUNCTION_REQUEST = { ...FUNCTION_HEADERS, 'sec-fetch-site': 'same-origin' }

const isLarge = ({ headers }: Response) =>
  Number(headers.get('content-length')) > LARGEST_STORED_FILE

/** Asks the built app for a public address, and makes its answer fit to send. */
export class Renderer {
  readonly #gate = new Gate(32)
  readonly #spool = new Spool(SPOOL_BYTES)

  constructor(
    private readonly app: App,
    private readonly siteUrl: string,
  ) {}

  /** Null for a file too large to hold, which `live` sends instead. */
  async render(address: string): Promise<Rendered | null> {
    const rendered = await this.#gate.run(async () => {
      const answer = await this.#ask(address)
      const scopes = answer.headers.get(SCOPE_HEADER)?.split(' ') ?? []
      const lifetime = answer.headers.get(LIFETIME_HEADER)
      const expiresAt = lifetime ? performance.now() + 1000 * Number(lifetime) : undefined
      const response = await this.#store(address, answer)
      return response === 'too large' ? response : { response, scopes, expiresAt }
    })
    if (rendered === 'too large') return null
    return rendered ?? { response: this.refusal(reasons[503], address), scopes: [] }
  }

  /** An answer that is not kept, and goes past the queue. The app decides each time who may see it. */
  async live(address: string, range: string | null, method: string): Promise<Response> {
    const answer = await this.#ask(address, range)
    const { status } = answer
    const init = { status, headers: this.#headers(status, Object.fromEntries(answer.headers)) }
    if (!isLarge(answer)) return new Response(await answer.bytes(), init)

    const copy = method === 'HEAD' ? null : await this.#copyOf(address, answer.headers)
    if (copy === undefined) return new Response(answer.body, init)
    await answer.body?.cancel()
    return new Response(copy, init)
  }

  refusal(reason: Refusal, address: string): StoredResponse {
    return publicRefusal(reason, address, this.siteUrl, this.app.lastPhrasebook())
  }

  /** The part of a large file that these headers describe, from the disk if that can be had. */
  async #copyOf(address: string, headers: Headers): Promise<Blob | undefined> {
    const length = Number(headers.get('content-length'))
    const [, start = 0, size = length] =
      /(\d+)-\d+\/(\d+)/.exec(headers.get('content-range') ?? '')?.map(Number) ?? []
    const file = await Promise.race([
      this.#spool.file(decodeURIComponent(pathOf(address)), size, () => this.#ask(address)),
      Bun.sleep(LONGEST_COPY_MS).then(() => null),
    ])
    return file?.slice(start, start + length)
  }

  #ask(address: string, range: string | null = null): Promise<Response> {
    const headers = isFunctionCall(address) ? FUNCTION_REQUEST : range ? { range } : PAGE_REQUEST
    return this.app.default.fetch(new Request(this.siteUrl + address, { headers }))
  }

  async #store(address: string, response: Response): Promise<StoredResponse | 'too large'> {
    const { status } = response
    if (status === 500) return this.refusal(faultAt(address), address)
    // Only a medium's address names its bytes for good, as the spool needs.
    const isMedia = address.startsWith('/media/')
    if (isMedia && isLarge(response)) {
      await response.body?.cancel()
      return 'too large'
    }
    const own = Object.fromEntries(response.headers)
    const isPage = own['content-type']?.startsWith('text/html') && !isMedia
    if (isPage) return this.#sealed(status, own, await response.bytes())

    const { 'content-length': _, ...headers } = this.#headers(status, own)
    return new StoredResponse(status, headers, await response.bytes())
  }

  #sealed(status: number, own: Fields, page: Bytes): StoredResponse {
    const { body, scriptHashes, etag } = sealPage(page, this.app.scriptMark)
    const headers = this.#headers(status, own, scriptHashes)
    if (status === 200) headers.etag = etag
    return new StoredResponse(status, headers, body)
  }

  #headers(status: number, fields: Fields, scriptHashes?: string[]): Fields {
    const {
      'set-cookie': _cookie,
      [SCOPE_HEADER]: _scopes,
      [LIFETIME_HEADER]: _life,
      ...own
    } = fields
    return {
      ...(!scriptHashes && openToAll),
      ...securityHeaders(this.siteUrl, scriptHashes),
      'cache-control': cacheControl.content,
      ...own,
      ...(status >= 400 && errorHeaders(status)),
    }
  }
}
