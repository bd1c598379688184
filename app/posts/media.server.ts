import { prisma } from '#app/database/prisma.server.ts'
import { type Sql, sql } from './ask.server.ts'
import { text } from './inputs.server.ts'
import { Refusal } from './refusal.ts'

/** A larger file is read and sent a piece at a time, so that a video costs little memory. */
const PIECE = 2 ** 20

type Bytes = Uint8Array<ArrayBuffer>

// Opened by itself, an SVG is a document and could run script. Browsers show no PDF in a sandbox.
const policyFor = (type: string) =>
  type === 'application/pdf'
    ? "script-src 'none'"
    : "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; font-src data:; media-src 'self'"

/** An image or attachment, for as long as a visible post or the site itself uses it. */
export const mediaResponse = (path: string, range: string | null): Promise<Response> =>
  fileResponse(prisma, publicFiles, path, range)

const publicFiles = sql`
  SELECT * FROM assets WHERE EXISTS (
    SELECT FROM post_assets JOIN visible_listings USING (post_id) WHERE asset_path = path
    UNION ALL SELECT FROM sites WHERE path = ANY (sites.assets)
  )`

/** One of `files`, which selects `path`, `content_type` and `bytes`. */
export async function fileResponse(
  db: typeof prisma,
  files: Sql,
  path: string,
  range: string | null,
): Promise<Response> {
  const file = sql`(${files}) AS files WHERE path = ${text.parse(path)} LIMIT 1`
  const [asset] = await db.$queryRaw<{ type: string; size: number; whole: Bytes | null }[]>`
    SELECT content_type AS type, length(bytes) AS size,
      CASE WHEN length(bytes) <= ${PIECE} THEN bytes END AS whole
    FROM ${file}`
  if (!asset) throw new Refusal(404, 'not_found', 'There is no such file')

  const { type, size, whole } = asset
  const part = partOf(range, size)
  const [start, end] = part ?? [0, size]
  if (part && start >= end) {
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${size}` } })
  }
  return new Response(whole?.subarray(start, end) ?? inPieces(db, file, start, end), {
    status: part ? 206 : 200,
    headers: {
      'content-type': type,
      'content-length': String(end - start),
      'content-security-policy': policyFor(type),
      'cache-control': 'public, max-age=31536000, immutable',
      'accept-ranges': 'bytes',
      ...(part && { 'content-range': `bytes ${start}-${end - 1}/${size}` }),
    },
  })
}

/** A `Range` header as a start and an exclusive end. Anything but one range asks for the whole. */
function partOf(range: string | null, size: number): [number, number] | null {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(range ?? '') ?? []
  if (first) return [Number(first), last ? Math.min(Number(last) + 1, size) : size]
  return last ? [Math.max(0, size - Number(last)), size] : null
}

function inPieces(db: typeof prisma, file: Sql, start: number, end: number): ReadableStream<Bytes> {
  let sent = start
  async function pull(controller: ReadableStreamDefaultController<Bytes>) {
    const length = Math.min(PIECE, end - sent)
    const [row] = await db.$queryRaw<{ piece: Bytes }[]>`
      SELECT substring(bytes FROM ${sent + 1}::int FOR ${length}::int) AS piece
      FROM ${file}`
    if (!row) throw new Error('A file was withdrawn while it was being sent')
    controller.enqueue(row.piece)
    sent += length
    if (sent === end) controller.close()
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}
