import type { Bytes } from './encodings.ts'
import { etagOf } from './stored-response.ts'

/** The router notes in a page when it loaded its data. Two renders are the same page all the same. */
const RENDER_TIMES = /",u:\d+,/g
const REPLACEMENT_CHARACTER = Buffer.from('\ufffd').toString('latin1')

/**
 * Takes the secret `mark` out of a page, and gives the hashes of the inline scripts that bore it. A
 * nonce would be the same for everyone who got the cached page, so the policy lists these instead.
 */
export function sealPage(page: Bytes, mark: string) {
  // One character a byte: nothing here needs the text decoded, and decoding it is the slow part.
  const parts = Buffer.from(page.buffer, page.byteOffset, page.length)
    .toString('latin1')
    .split(mark)
  const scriptHashes = parts.slice(1).flatMap((after, index) => {
    const before = parts[index] ?? ''
    if (!before.startsWith('<script', before.lastIndexOf('<'))) return []
    const script = after.slice(after.indexOf('>') + 1, after.indexOf('</script>'))
    return script ? hashOf(script) : []
  })
  const html = parts.join('')
  return {
    body: Buffer.from(html, 'latin1'),
    scriptHashes,
    etag: etagOf(html.replace(RENDER_TIMES, '')),
  }
}

/** A browser hashes what its parser made of the text. */
function hashOf(script: string): string {
  const parsed = script.replaceAll('\0', REPLACEMENT_CHARACTER).replace(/\r\n?/g, '\n')
  return Bun.SHA256.hash(Buffer.from(parsed, 'latin1'), 'base64')
}
