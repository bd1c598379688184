/** Enough for any character as UTF-8, and for the longest escape: `&quot;`. */
const MOST_BYTES_A_CHARACTER = 6

const isPlain = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(!`"&'<>`.includes(String.fromCharCode(code))),
)

/**
 * Writes HTML as bytes, into memory that it uses again and again. A page is a thousand short pieces,
 * which cost less to copy by hand than to join as strings or to hand to `Buffer.write` one by one.
 */
export class HtmlBuffer {
  #bytes = Buffer.allocUnsafe(2 ** 14)
  #end = 0

  /** Tags, attribute names and punctuation, written as they are. */
  markup(ascii: string): this {
    const bytes = this.#withRoomFor(ascii)
    const start = this.#end
    for (let index = 0; index < ascii.length; index++)
      bytes[start + index] = ascii.charCodeAt(index)
    this.#end += ascii.length
    return this
  }

  /** Anyone's text, made safe for an element's content or an attribute in quotes. */
  text(text: string): this {
    const bytes = this.#withRoomFor(text)
    const start = this.#end
    let index = 0
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code >= isPlain.length || !isPlain[code]) break
      bytes[start + index] = code
    }
    this.#end += index === text.length ? index : bytes.write(Bun.escapeHTML(text), start)
    return this
  }

  /** Empties the buffer. What it gives is good until the next write. */
  take(): Buffer {
    const written = this.#bytes.subarray(0, this.#end)
    this.#end = 0
    return written
  }

  #withRoomFor(text: string): Buffer {
    const needed = this.#end + text.length * MOST_BYTES_A_CHARACTER
    if (needed > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * needed)
    return this.#bytes
  }
}
