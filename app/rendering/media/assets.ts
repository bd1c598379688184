import { posix } from 'node:path'
import { digest } from '#app/content/digest.ts'
import { decoding, isAnimated, measure } from './pictures.ts'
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
/** Raise it when the same file would come out as other bytes, since a URL never changes its content. */
const recipe = 1
const shownInBrowser = /^(?:image|video|audio)\/|^application\/pdf|^text\/(?:plain|vtt)/

/** Stores a file, and smaller versions of it if it is a picture, unless they are there already. */
export async function storeAsset(file: MediaFile, store: AssetStore): Promise<Asset> {
  const bytes = file.read()
  const { name, ext } = posix.parse(file.name.toLowerCase())
  const plain = (text: string) =>
    text
      .replace(/[^\w.]+/g, '-')
      .replace(/^[-.]+|-$/g, '')
      .slice(0, 80)
  const stem = `${digest(`${recipe} ${file.digest}`)}/${plain(name) || 'file'}`
  const path = plain(ext) ? `${stem}.${plain(ext)}` : stem
  const picture = await measure(bytes, ext)
  const { width = 0, height, format } = picture ?? {}

  const isResizable = format && format !== 'gif' && !isAnimated(bytes)
  const largest = Math.min(width, Math.max(...widths))
  const sizes = isResizable ? [...widths.filter((size) => size < largest), largest] : []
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
  return {
    src: `/media/${path}`,
    paths: [path, ...stored.map((version) => version.path)],
    ...(picture && { width, height }),
    srcset:
      stored.map((version) => `/media/${version.path} ${version.size}w`).join(', ') || undefined,
  }
}

/** What a browser could run as a page or a script is only offered for download. */
function contentType(path: string): string {
  const { type } = Bun.file(path)
  return shownInBrowser.test(type) ? type : 'application/octet-stream'
}
