import { Refusal } from '#app/posts/refusal.ts'
import { isWithin } from './lane.ts'
import { isFunctionCall } from './start-internals.ts'

const MB = 2 ** 20

type Limit = { bytes: number; message: string }

/** What a visitor may send: a comment, a view, a password. */
export const SMALL_BODY = 64 * 1024

// A file and a text travel wrapped or escaped, so these leave room. The app holds them to the byte.
const upload = { bytes: 101 * MB, message: 'A file may be 100 MB at most.' }
const text = { bytes: 24 * MB, message: 'A text may be 8 MB at most.' }
const small = { bytes: SMALL_BODY, message: 'This is too long: 64 kB may be sent at most.' }

export function limitFor(path: string): Limit {
  if (isWithin(path, '/admin/uploads')) return upload
  return isFunctionCall(path) ? text : small
}

export const tooLarge = ({ message }: Limit) => new Refusal(413, 'too_large', message)

/** The whole body. One that comes in chunks has declared no length, so it is counted as well. */
export async function readBody({ body }: Request, limit: Limit): Promise<Blob | null> {
  if (!body) return null
  const chunks = []
  let length = 0
  try {
    for await (const chunk of body) {
      length += chunk.length
      if (length > limit.bytes) break
      chunks.push(chunk)
    }
  } catch {
    throw new Refusal(400, 'bad_request', 'The request was cut short.')
  }
  if (length > limit.bytes) throw tooLarge(limit)
  return new Blob(chunks)
}
