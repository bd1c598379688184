import { posix } from 'node:path'
import { digest } from '#app/content/digest.ts'
import { isCmyk } from './chunks.ts'
import { decoding, isAnimated, measure, turnedUpright } from './pictures.ts'
import { withoutLocation } from './strip-location.ts'
import type { MediaFile } from './target.ts'

/** A file as a page refers to it. `paths` are all the stored versions of it. */
export type Asset = {
  src: string
  paths: string[]
  width?: number
  height?: number
  srcset?: string
}

export type AssetStore = {
  /** Which of these paths it holds. */
  holds(paths: string[]): Promise<string[]>
  add(path: string, contentType: string, bytes: Uint8Array): Promise<void>
}

/** The reading column is about 720 pixels wide: half of it, all of it, and twice it for dense screens. */
const widths = [360, 720, 1440]
const tallestWebp = 16_383
/** A file that would come out as other bytes needs a new recipe, since a URL never changes its content. */
const recipes = { usual: 1, turnedOrCmyk: 2 }
const shownInBrowser = /^(?:image|video|audio)\/|^application\/pdf|^text\/(?:plain|vtt)/

/** Stores a file, and smaller versions of it if it is a picture, unless they are there already. */
export async function storeAsset(file: MediaFile, store: AssetStore): Promise<Asset> {
  const original = file.read()
  const turned = await turnedUpright(original)
  const bytes = turned ?? original
  // Bun ignores the profile of its inks, which a browser honours, so it is served as it is.
  const isForPrint = isCmyk(bytes)
  const recipe = turned || isForPrint ? recipes.turnedOrCmyk : recipes.usual
  const { name, ext } = posix.parse(file.name.toLowerCase())
  const plain = (text: string) =>
    text
      .replace(/[^\w.]+/g, '-')
      .replace(/^[-.]+|-$/g, '')
      .slice(0, 80)
  const stem = `${digest(`${recipe} ${file.digest}`)}/${plain(name) || 'file'}`
  const path = plain(ext) ? `${stem}.${plain(ext)}` : stem
  const picture = await measure(bytes, ext)
  const { width = 0, height = 0, format } = picture ?? {}

  const isResizable = format && format !== 'gif' && !isAnimated(bytes) && !isForPrint
  const largest = Math.min(width, Math.max(...widths))
  const wanted = isResizable ? [...widths.filter((size) => size < largest), largest] : []
  const sizes = wanted.filter((size) => (size * height) / width <= tallestWebp)
  const versions = sizes.map((size) => ({ size, path: `${stem}-${size}w.webp` }))

  const all = [path, ...versions.map((version) => version.path)]
  const held = await store.holds(all)
  const isNew = !held.includes(path)
  if (isNew) {
    const [clean, ...smaller] = await decoding(
      Promise.all([
        withoutLocation(bytes),
        ...sizes.map((size) => new Bun.Image(bytes).resize(size).webp({ quality: 80 }).bytes()),
      ]),
    )
    await store.add(path, format ? `image/${format}` : contentType(path), clean)
    for (const [index, version] of smaller.entries()) {
      await store.add(versions[index]?.path ?? '', 'image/webp', version)
    }
  }

  const stored = versions.filter((version) => isNew || held.includes(version.path))
  const isCutShort = stored.length > 0 && sizes.length < wanted.length
  const offered = isCutShort ? [...stored, { size: width, path }] : stored
  return {
    src: `/media/${path}`,
    paths: [path, ...stored.map((version) => version.path)],
    ...(picture && { width, height }),
    srcset:
      offered.map((version) => `/media/${version.path} ${version.size}w`).join(', ') || undefined,
  }
}

/** What a browser could run as a page or a script is only offered for download. */
function contentType(path: string): string {
  const { type } = Bun.file(path)
  return shownInBrowser.test(type) ? type : 'application/octet-stream'
}
