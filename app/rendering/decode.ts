import { lineAt } from '#app/content/clean-text.ts'
import { detectEncoding } from '#app/content/encoding.ts'
import { FileFault } from './file-fault.ts'

/**
 * A file's text, however it was saved. `exact` still has its byte-order mark and its own line ends.
 * `guessed` says that the bytes were not Unicode and were read as Windows-1252.
 */
export function decodeText(bytes: Uint8Array): { text: string; exact: string; guessed: boolean } {
  const encoding = detectEncoding(bytes)
  const text = new TextDecoder(encoding as Bun.Encoding, { ignoreBOM: true }).decode(bytes)
  if (text.includes('\0')) throw unreadable(text, text.indexOf('\0'), 'is not text, or is UTF-32')

  const guessed = encoding === 'windows-1252'
  const foreign = guessed ? text.search(foreignBytes) : -1
  if (foreign >= 0) throw unreadable(text, foreign, 'is neither UTF-8, UTF-16 nor Windows-1252')
  return { text: normalised(text), exact: text, guessed }
}

/** Without a byte-order mark, and with `\n` for every line end. */
export function normalised(text: string): string {
  // Old Windows tools end a file with Ctrl-Z, and joining files leaves marks behind.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Ctrl-Z is what is looked for
  const clean = text.replace(/^\ufeff+|\x1a$/g, '')
  return clean.includes('\r') ? clean.replace(/\r*\n|\r/g, '\n') : clean
}

// Western text never has four letters beyond ASCII in a row, as Cyrillic or Shift JIS bytes do.
// A lead and a trail byte side by side are UTF-8 that was mixed with something else.
const foreignBytes =
  /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff][^\0-\x7f]{3}|[\xa1-\xff]{4}|â€|Ã[\xa1-\xbf]/

function unreadable(text: string, index: number, cause: string): FileFault {
  return new FileFault(`The file ${cause}. Save it as UTF-8.`, lineAt(text, index))
}
