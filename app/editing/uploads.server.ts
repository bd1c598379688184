import { posix } from 'node:path'
import { type Account, reachOf } from '#app/accounts/permissions.ts'
import { requireAccount } from '#app/accounts/session.server.ts'
import { digest } from '#app/content/digest.ts'
import { formatSize, limits } from '#app/content/limits.ts'
import { primary } from '#app/database/primary.server.ts'
import { type Sql, sql } from '#app/posts/ask.server.ts'
import { text } from '#app/posts/inputs.server.ts'
import { fileResponse } from '#app/posts/media.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { forgetQueries } from '#app/publishing/forget-queries.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { storeAsset } from '#app/rendering/media/assets.ts'
import type { StoredFile } from '#app/rendering/media/target.ts'

/** How the files begin that a browser shows, but that the picture pipeline does not open. */
const signatures: Record<string, RegExp> = {
  '.svg': /<svg\b/,
  '.avif': /^.{4}ftyp/s,
  '.pdf': /%PDF-/,
}

const PIECE = 2 ** 20

type Stored = { path: string; contentType: string; bytes: Uint8Array }

/** Stores the request's body as the file `?name=`, and answers with its address. */
export async function receiveUpload(request: Request): Promise<Response> {
  const account = await requireAccount('posts')
  const given = new URL(request.url).searchParams.get('name') ?? ''
  const name = text.parse(posix.basename(given).slice(-200)) || 'file'
  const bytes = Buffer.from(await request.arrayBuffer())
  const refuse = (status: number, cause: string) =>
    new Refusal(status, 'bad_file', `${name} was not added. ${cause}`)

  if (bytes.length === 0) throw refuse(422, 'It is empty.')
  if (bytes.length > limits.attachmentBytes) {
    throw refuse(413, `It is over the limit of ${formatSize(limits.attachmentBytes)}.`)
  }
  const signature = signatures[posix.extname(name).toLowerCase()]
  if (signature?.test(bytes.toString('latin1', 0, 65_536)) === false) {
    throw refuse(422, 'It is not the kind of file that its name says.')
  }
  try {
    return Response.json({ src: await store(account, name, bytes) })
  } catch (error) {
    throw error instanceof FileFault ? refuse(422, error.message) : error
  }
}

async function store(account: Account, name: string, bytes: Buffer): Promise<string> {
  const named = { name, digest: digest(bytes) }
  const added: Stored[] = []
  const asset = await storeAsset(
    { ...named, path: name, read: () => bytes },
    {
      async holds(paths) {
        const where = { path: { in: paths } }
        return (await primary.upload.findMany({ where, select: { path: true } })).map(
          ({ path }) => path,
        )
      },
      add: async (path, contentType, bytes) => void added.push({ path, contentType, bytes }),
    },
  )
  const file: StoredFile = { ...named, asset }
  // Together, so that no picture is ever held without its smaller versions.
  await primary.$transaction(
    async (db) => {
      for (const { path, contentType, bytes } of added) {
        const value = bytes.length > PIECE ? await inPieces(db, path, bytes) : bytes
        await db.$executeRaw`
          INSERT INTO uploads (path, content_type, bytes, file, account_ids)
          VALUES (${path}, ${contentType}, ${value}, ${JSON.stringify(file)}::text::jsonb, '{}')
          ON CONFLICT DO NOTHING`
      }
      await db.$executeRaw`
        UPDATE uploads SET account_ids = account_ids || ${account.id}::text
        WHERE path = ANY (${asset.paths}::text[]) AND ${account.id} <> ALL (account_ids)`
    },
    { timeout: 120_000 },
  )
  forgetQueries()
  return asset.src
}

/** Prisma encodes a value in one go, which for a film would hold up readers for seconds. */
async function inPieces(db: Transaction, path: string, bytes: Uint8Array): Promise<Sql> {
  await db.$executeRaw`
    CREATE TEMP TABLE IF NOT EXISTS pieces (path text, place int, piece bytea) ON COMMIT DROP`
  for (let at = 0; at < bytes.length; at += PIECE) {
    await db.$executeRaw`INSERT INTO pieces VALUES (${path}, ${at}, ${bytes.subarray(at, at + PIECE)})`
  }
  return sql`(SELECT string_agg(piece, '' ORDER BY place) FROM pieces WHERE path = ${path})`
}

/** The condition for the rows of `uploads` that an account may put in a post. */
export const uploadsOf = (account: Account): Sql =>
  reachOf(account, 'posts') === 'all' ? sql`true` : sql`${account.id} = ANY (account_ids)`

/** A file that is not public yet, for an account that may see it or through a preview link. */
export async function uploadResponse(path: string, request: Request): Promise<Response> {
  const secret = new URL(request.url).searchParams.get('secret')
  const isSeen = secret
    ? shownBy(sql`SELECT post_id FROM preview_links WHERE secret = ${text.parse(secret)}`)
    : seenBy(await requireAccount('posts'))
  const files = sql`
    SELECT * FROM (
      SELECT path, content_type, bytes, account_ids FROM uploads
      UNION ALL SELECT path, content_type, bytes, '{}' FROM assets
    ) AS file WHERE ${isSeen}`
  return fileResponse(primary, files, path, request.headers.get('range'))
}

const seenBy = (account: Account) =>
  sql`${uploadsOf(account)} OR ${shownBy(sql`
    SELECT id FROM posts WHERE owner_id = ${account.id}
    UNION ALL SELECT post_id FROM working_copies WHERE owner_id = ${account.id}`)}
  OR EXISTS (SELECT FROM post_assets JOIN visible_listings USING (post_id) WHERE asset_path = file.path)`

const shownBy = (postIds: Sql) => sql`(
  EXISTS (SELECT FROM working_copies WHERE post_id IN (${postIds}) AND file.path = ANY (assets))
  OR EXISTS (SELECT FROM post_assets WHERE post_id IN (${postIds}) AND asset_path = file.path)
)`
