import { isFunctionCall } from '#app/content/start-internals.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { isWithin } from './lane.ts'

const MB = 2 ** 20

export type Limit = { bytes: number; refusal: Refusal }

const limit = (bytes: number, message: string): Limit => ({
  bytes,
  refusal: new Refusal(413, 'too_large', message),
})

/** What a visitor may send: a comment, a view, a password. */
export const SMALL_BODY = 64 * 1024

// A file and a text travel wrapped or escaped, so these leave room. The app holds them to the byte.
const upload = limit(101 * MB, 'A file may be 100 MB at most.')
const text = limit(24 * MB, 'A text may be 8 MB at most.')
const small = limit(SMALL_BODY, 'This is too long: 64 kB may be sent at most.')

export function limitFor(path: string): Limit {
  if (isWithin(path, '/admin/uploads')) return upload
  return isFunctionCall(path) ? text : small
}

const declaredLength = ({ headers }: Request) => Number(headers.get('content-length'))

export const mayBeLarge = (request: Request): boolean =>
  declaredLength(request) > SMALL_BODY || request.headers.has('transfer-encoding')

/** The whole body. One that comes in chunks has declared no length, so it is counted as well. */
export async function readBody(request: Request, { bytes, refusal }: Limit): Promise<Blob | null> {
  if (declaredLength(request) > bytes) throw refusal
  if (!request.body) return null
  const chunks = []
  let length = 0
  try {
    for await (const chunk of request.body) {
      length += chunk.length
      if (length > bytes) break
      chunks.push(chunk)
    }
  } catch {
    throw new Refusal(400, 'bad_request', 'The request was cut short.')
  }
  if (length > bytes) throw refusal
  return new Blob(chunks)
}
