import { requireAccount } from '#app/accounts/session.server.ts'
import { digest } from '#app/content/digest.ts'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { assetStore } from '#app/publishing/assets.ts'
import { reindex } from '#app/publishing/reindex.ts'
import { publishSite, siteVersions } from '#app/publishing/site.ts'
import { storedFiles } from '#app/publishing/stored-files.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { decodeText, normalised } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { storeAsset } from '#app/rendering/media/assets.ts'
import type { Links, MediaFile, StoredFile } from '#app/rendering/media/target.ts'
import { readSite } from '#app/rendering/site/read-site.ts'
import { renderSite } from '#app/rendering/site/render-site.ts'
import { warningHeadings } from '#app/rendering/warning.ts'
import { setYaml } from '../front-matter/yaml.ts'
import { besideSeeds } from '../turn.server.ts'
import { storedSettings } from './open.server.ts'

type Change = { basedOn: string; text?: string; fields?: Record<string, string | boolean> }

/** Publishes a new text of `site.yml`, or the present one with some keys changed. */
export async function saveSettings(change: Change): Promise<string[]> {
  await requireAccount('settings')
  try {
    return await besideSeeds((db) => publish(db, change))
  } catch (error) {
    if (!(error instanceof FileFault)) throw error
    const place = change.text === undefined ? '' : `Line ${error.line}: `
    throw new Refusal(422, 'bad_setting', place + error.message)
  }
}

export async function settleConflicts(): Promise<void> {
  await requireAccount('settings')
  await primary.version.updateMany({ where: { postId: siteVersions }, data: { isConflict: false } })
}

async function publish(db: Transaction, change: Change): Promise<string[]> {
  const stored = await storedSettings(db)
  if (change.basedOn !== digest(stored.text)) {
    const message =
      'The settings were changed elsewhere. Copy what you typed, then reload the page.'
    throw new Refusal(409, 'conflict', message)
  }
  const text = withFields(normalised(change.text ?? stored.text), change.fields)
  const { warnings } = readSite(text, stored.source.fallback)
  const rendered = await renderSite<MediaFile>(
    { ...stored.source, text },
    {
      resolve: await storedFiles(db, { ...stored.files, ...(await adoptUploads(db, text)) }),
      assetOf: (file) => storeAsset(file, assetStore(db)),
      textOf: (file) => decodeText(file.read()).text,
    },
  )
  await publishSite(db, rendered)
  const fileDigest =
    stored.isInFolder && stored.source.text !== null ? digest(stored.text) : undefined
  await db.site.updateMany({ data: { keeper: 'EDITOR', fileDigest } })
  if (stored.language !== rendered.site.language)
    await reindex(db, rendered.site.language, 'FOLDER')
  return [...warnings, ...rendered.warnings].map(
    ({ kind, detail }) => `${warningHeadings[kind]}: ${detail}`,
  )
}

/** An empty value removes its key. Every other line stays as it is. */
function withFields(text: string, fields: Change['fields'] = {}): string {
  return Object.entries(fields).reduce(
    (text, [key, value]) =>
      setYaml(text.replace(/(?<=.)$/, '\n'), [key], value === '' ? undefined : value, '\n'),
    text,
  )
}

/** Copies the uploads that a text names to where readers can get them. */
async function adoptUploads(db: Transaction, text: string): Promise<Links> {
  const named = text.match(/(?<=\/media\/)[\w./-]+/g) ?? []
  const uploads = await db.upload.findMany({
    where: { path: { in: named } },
    select: { file: true },
  })
  const files = uploads.flatMap(({ file }) => (file as StoredFile | null) ?? [])
  await db.$executeRaw`
    INSERT INTO assets (path, content_type, bytes) SELECT path, content_type, bytes FROM uploads
    WHERE path = ANY (${files.flatMap(({ asset }) => asset.paths)}::text[]) ON CONFLICT DO NOTHING`
  return Object.fromEntries(files.map((file) => [file.asset.src, { kind: 'file', file }]))
}
