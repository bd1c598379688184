import * as encodings from './encodings.ts'

/** Roughly what an entry costs besides its bytes: headers, objects, and the collector's room to grow. */
const OVERHEAD = 12_000
const SMALLEST_TO_COMPRESS = 256
const SEND_BUFFER = 15_000

type Variant = { bytes: encodings.Bytes; init: ResponseInit & { headers: Headers } }

/** Weak, because every encoding shares it. */
export const etagOf = (parts: Uint8Array[]): string =>
  `W/"${parts.reduce((seed, part) => Bun.hash.wyhash(part, seed), 0n).toString(36)}"`

/** A whole response in memory, which can be sent any number of times in any encoding. */
export class StoredResponse {
  /** Bytes of memory in use. It grows when another encoding is first asked for. */
  size = OVERHEAD
  readonly #etag: string | null
  readonly #compresses: boolean
  readonly #variants = new Map<encodings.Encoding, Variant>()
  /** Dropped once it is sent, so that only the encodings that readers ask for are kept. */
  #fresh: encodings.Bytes | null

  constructor(
    readonly status: number,
    private readonly headers: Record<string, string>,
    body: encodings.Bytes,
    private readonly effort: encodings.Effort = 'quick',
  ) {
    this.#fresh = body
    this.#etag = status === 200 ? (headers.etag ?? etagOf([body])) : null
    this.#compresses =
      body.length >= SMALLEST_TO_COMPRESS && encodings.isCompressible(headers['content-type'] ?? '')
    if (this.#etag) headers.etag = this.#etag
    if (this.#compresses) headers.vary = 'Accept-Encoding'
  }

  /** `isLate` says that the request had to wait for something. */
  respondTo({ headers, method }: Request, isLate = false): Response {
    const encoding = this.#compresses
      ? encodings.chooseEncoding(headers.get('accept-encoding'))
      : 'identity'
    const { bytes, init } = this.#variants.get(encoding) ?? this.#addVariant(encoding)
    const known = this.#etag && headers.get('if-none-match')
    if (known && (known === '*' || known.includes(this.#etag.slice(2)))) {
      // The reader's copy keeps its own policy, which names the scripts in that copy.
      const { 'content-security-policy': _, ...unchanged } = this.headers
      return new Response(null, { status: 304, headers: unchanged })
    }
    // Bun sends the headers of a late and large answer in fifty system calls, unless it is a stream.
    const asStream = isLate && this.#compresses && bytes.length > SEND_BUFFER && method === 'GET'
    return new Response(asStream ? streamOf(bytes) : bytes, init)
  }

  #addVariant(encoding: encodings.Encoding): Variant {
    const bytes = encodings.encode(this.#fresh ?? this.#decoded(), encoding, this.effort)
    const headers = new Headers(this.headers)
    if (encoding !== 'identity') headers.set('content-encoding', encoding)
    const variant = { bytes, init: { status: this.status, headers } }
    this.#variants.set(encoding, variant)
    this.#fresh = null
    this.size += bytes.length
    return variant
  }

  #decoded(): encodings.Bytes {
    const [encoding, { bytes }] = this.#variants.entries().next().value as [
      encodings.Encoding,
      Variant,
    ]
    return encodings.decode(bytes, encoding)
  }
}

const streamOf = (bytes: encodings.Bytes) =>
  new ReadableStream({
    start(controller) {
      controller.enqueue(bytes)
      controller.close()
    },
  })
