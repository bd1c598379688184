import type * as Bundle from '#app/server.ts'
import type { Bytes } from './encodings.ts'
import { Gate } from './gate.ts'
import { cacheControl, openToAll, securityHeaders } from './headers.ts'
import { errorHeaders, faultAt, publicRefusal, reasons } from './refusals.ts'
import { sealPage } from './seal-page.ts'
import { FUNCTION_HEADERS, isFunctionCall } from './start-internals.ts'
import { StoredResponse } from './stored-response.ts'

export type App = typeof Bundle

type Fields = Record<string, string>

const LARGEST_STORED_FILE = 2 ** 20

// Every answer is public and read-only, so each request is made to look like the site's own.
const PAGE_REQUEST = { accept: '*/*' }
const FUNCTION_REQUEST = { ...FUNCTION_HEADERS, 'sec-fetch-site': 'same-origin' }

/** Asks the built app for a public address, and makes its answer fit to send. */
export class Renderer {
  readonly #gate = new Gate(32)

  constructor(
    private readonly app: App,
    private readonly siteUrl: string,
  ) {}

  /** Null for a file too large to hold, which `stream` sends instead. */
  async render(address: string): Promise<StoredResponse | null> {
    const stored = await this.#gate.run(async () => this.#store(address, await this.#ask(address)))
    if (stored === 'too large') return null
    return stored ?? publicRefusal(reasons[503], address, this.siteUrl, this.app.lastPhrasebook())
  }

  /** Passes an answer on as it comes, and past the queue. */
  async stream(address: string, range: string | null = null): Promise<Response> {
    const response = await this.#ask(address, range)
    return new Response(response.body, {
      status: response.status,
      headers: this.#headers(response.status, Object.fromEntries(response.headers)),
    })
  }

  #ask(address: string, range: string | null = null): Promise<Response> {
    const headers = isFunctionCall(address) ? FUNCTION_REQUEST : range ? { range } : PAGE_REQUEST
    return this.app.default.fetch(new Request(this.siteUrl + address, { headers }))
  }

  async #store(address: string, response: Response): Promise<StoredResponse | 'too large'> {
    const { status } = response
    if (status === 500)
      return publicRefusal(faultAt(address), address, this.siteUrl, this.app.lastPhrasebook())
    if (Number(response.headers.get('content-length')) > LARGEST_STORED_FILE) {
      await response.body?.cancel()
      return 'too large'
    }
    const own = Object.fromEntries(response.headers)
    const isPage = own['content-type']?.startsWith('text/html') && !address.startsWith('/media/')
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
    const { 'set-cookie': _, ...own } = fields
    return {
      ...(!scriptHashes && openToAll),
      ...securityHeaders(this.siteUrl, scriptHashes),
      'cache-control': cacheControl.content,
      ...own,
      ...(status >= 400 && errorHeaders(status)),
    }
  }
}
