import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { withoutControls } from '#app/content/clean-text.ts'
import { detectEncoding } from '#app/content/encoding.ts'
import { FolioError } from '#app/folio-error.ts'
import { decodeText } from '#app/rendering/decode.ts'
import type { ImportReport } from './report.ts'

/** An export on disk. It may be far larger than memory, so it is only ever read in pieces. */
export type ExportFile = {
  /** The first piece, to tell the format by. */
  opening: string
  /** The text, with `\n` for every line end. Each call reads the file anew. */
  pieces(): AsyncIterable<string>
  /** An error that begins with the file's name. */
  fault(cause: string): FolioError
}

const pieceSize = 256 * 1024
const piecesPerCollection = 32

export async function openExport(
  path: string,
  report: ImportReport,
  onRead: (done: number, total: number) => void,
): Promise<ExportFile> {
  const fault = (cause: string) => new FolioError(`${path} ${cause}`)
  const stats = await stat(path).catch(() => undefined)
  if (!stats) throw fault('does not exist. Give the path of a WordPress or Ghost export.')
  if (!stats.isFile()) throw fault('is not a file. Give the .xml or .json file of the export.')
  if (stats.size === 0) throw fault('is empty. Export the blog again.')

  const head = await Bun.file(path).slice(0, pieceSize).bytes()
  const signature = Buffer.from(head.subarray(0, 4)).toString('hex')
  if (/^(504b0304|1f8b)/.test(signature)) {
    throw fault('is a compressed archive. Unpack it, and give the .xml or .json file inside.')
  }
  const encoding = await encodingOf(path, head, report, fault)

  async function* pieces() {
    const decoder = new TextDecoder(encoding as Bun.Encoding)
    let done = 0
    let count = 0
    let held = ''
    for await (const bytes of read(path)) {
      // A piece may end between the two characters of one line end.
      const text = held + decoder.decode(bytes, { stream: true })
      held = text.endsWith('\r') ? text.slice(text.search(/(?<!\r)\r+$/)) : ''
      done += bytes.length
      // Left alone, the heap grows to several times what is alive before it is collected.
      if (++count % piecesPerCollection === 0) Bun.gc(true)
      onRead(done, stats?.size ?? done)
      yield clean(text.slice(0, text.length - held.length))
    }
  }
  return { opening: clean(new TextDecoder(encoding as Bun.Encoding).decode(head)), pieces, fault }
}

const read = (path: string): AsyncIterable<Buffer> =>
  createReadStream(path, { highWaterMark: pieceSize })

const clean = (text: string) => withoutControls(text.replace(/\r+\n|\r/g, '\n'))

/** The bytes decide, because an editor that saves in a new encoding leaves the declaration. */
async function encodingOf(
  path: string,
  head: Uint8Array,
  report: ImportReport,
  fault: ExportFile['fault'],
): Promise<string> {
  const marked = detectEncoding(head)
  if (marked.startsWith('utf-16')) return marked

  const { damaged, sound } = await tryUtf8(path)
  if (sound >= 2 * damaged) {
    if (damaged > 0)
      report.notes.push(`Characters that are damaged in the export read as � (${damaged}).`)
    return 'utf-8'
  }

  const opening = Buffer.from(head.subarray(0, 200)).toString('latin1')
  const declared = /<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(opening)?.[1]
  try {
    if (declared) return new TextDecoder(declared as Bun.Encoding).encoding
    for await (const bytes of read(path)) decodeText(bytes)
  } catch {
    throw fault(
      'is not text in UTF-8, UTF-16 or Windows-1252. If it is an export, save it as UTF-8.',
    )
  }
  report.notes.push('The export is not UTF-8, and was read as Windows-1252.')
  return 'windows-1252'
}

/** How many characters UTF-8 cannot read, and how many trailing bytes it can. */
async function tryUtf8(path: string): Promise<{ damaged: number; sound: number }> {
  const decoder = new TextDecoder()
  let damaged = 0
  let sound = 0
  for await (const bytes of read(path)) {
    const text = decoder.decode(bytes, { stream: true })
    damaged += text.split('\ufffd').length - 1
    sound += bytes.length - text.length
  }
  return { damaged, sound }
}
