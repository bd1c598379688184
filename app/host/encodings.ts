import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'

export type Bytes = Uint8Array<ArrayBuffer>
export type Encoding = 'br' | 'gzip' | 'identity'

/** A page is compressed while a reader waits, and a file of the build once for all. */
export type Effort = 'quick' | 'thorough'

export const isCompressible = (type: string): boolean => /^text\/|json|xml|javascript/.test(type)

/** The best encoding that an `Accept-Encoding` header allows. */
export function chooseEncoding(header: string | null): Encoding {
  if (!header) return 'identity'
  if (!header.includes(';') && /\bbr\b/.test(header)) return 'br'

  const weights = new Map<string, number>()
  for (const [, name = '', weight = 1] of header.matchAll(/([\w*-]+)\s*(?:;\s*q=([\d.]+))?/gi)) {
    weights.set(name.toLowerCase(), Number(weight))
  }
  const weightOf = (name: string) => weights.get(name) ?? weights.get('*') ?? 0
  const best = weightOf('br') >= weightOf('gzip') ? 'br' : 'gzip'
  return weightOf(best) > 0 ? best : 'identity'
}

export function encode(bytes: Bytes, encoding: Encoding, effort: Effort): Bytes {
  if (encoding === 'identity') return bytes
  // Both hand back a view of a larger buffer, which a cache would keep alive unless it is copied.
  if (encoding === 'gzip') {
    return Bun.gzipSync(bytes, { library: 'libdeflate', level: effort === 'quick' ? 4 : 9 }).slice()
  }
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: effort === 'quick' ? 4 : 9,
    [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
    [constants.BROTLI_PARAM_LGWIN]: 19,
  }
  return new Uint8Array(brotliCompressSync(bytes, { params }))
}

export function decode(bytes: Bytes, encoding: Encoding): Bytes {
  if (encoding === 'identity') return bytes
  return new Uint8Array(encoding === 'gzip' ? Bun.gunzipSync(bytes) : brotliDecompressSync(bytes))
}
