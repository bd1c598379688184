import { BEFORE_RENDER_TIME, RENDER_TIME } from '#app/content/start-internals.ts'
import type { Bytes } from './encodings.ts'
import { etagOf } from './stored-response.ts'

/**
 * Takes the secret `mark` out of a page, and gives the hashes of the inline scripts that bore it. A
 * nonce would be the same for everyone who got the cached page, so the policy lists these instead.
 * It works in place, as decoding or copying the page would cost more than all the rest.
 */
export function sealPage(page: Bytes, mark: string) {
  const bytes = Buffer.from(page.buffer, page.byteOffset, page.length)
  const parts = split(bytes, mark)
  const scriptHashes = parts.slice(1).flatMap((after, index) => {
    const before = parts[index] as Buffer
    if (!startOf(before, before.lastIndexOf('<')).startsWith('<script')) return []
    const script = after.subarray(after.indexOf('>') + 1, after.indexOf('</script>'))
    return script.length > 0 ? hashOf(script) : []
  })
  let length = 0
  for (const part of parts) length += part.copy(bytes, length)
  const body = bytes.subarray(0, length)
  // Two renders at different times are the same page all the same.
  const timeless = split(body, BEFORE_RENDER_TIME).map((part) =>
    part.subarray(RENDER_TIME.exec(startOf(part))?.[0].length),
  )
  return { body, scriptHashes, etag: etagOf(timeless) }
}

function split(bytes: Buffer, separator: string): Buffer[] {
  const parts = []
  let from = 0
  for (let at = bytes.indexOf(separator); at >= 0; at = bytes.indexOf(separator, from)) {
    parts.push(bytes.subarray(from, at))
    from = at + separator.length
  }
  return [...parts, bytes.subarray(from)]
}

const startOf = (bytes: Buffer, from = 0) => bytes.toString('latin1', from, from + 16)

/** A browser hashes what its parser made of the text. */
function hashOf(script: Buffer): string {
  const isAltered = script.includes(0) || script.includes('\r')
  const parsed = isAltered
    ? script.toString().replaceAll('\0', '\ufffd').replace(/\r\n?/g, '\n')
    : script
  return Bun.SHA256.hash(parsed, 'base64')
}
