import { posix } from 'node:path'
import { digest } from '../digest.ts'
import { FileFault } from '../file-fault.ts'
import { type Entry, readBytes } from '../folder/folder.ts'
import { limits } from '../limits.ts'
import { withoutLocation } from './strip-location.ts'

/** A file as a page refers to it. `paths` are all the stored versions of it. */
export type Asset = {
  src: string
  paths: string[]
  width?: number
  height?: number
  srcset?: string
}

export type AssetStore = {
  has(path: string): boolean
  add(path: string, contentType: string, bytes: Uint8Array): Promise<void>
}

/** The reading column is about 720 pixels wide: half of it, all of it, and twice it for dense screens. */
const widths = [360, 720, 1440]
/** Raise it when the same file would come out as other bytes, since a URL never changes its content. */
const recipe = 1
const shownInBrowser = /^(?:image|video|audio)\/|^application\/pdf|^text\/(?:plain|vtt)/

/** Stores a file, and smaller versions of it if it is a picture, unless they are there already. */
export async function storeAsset(file: Entry, store: AssetStore): Promise<Asset> {
  const bytes = readBytes(file, limits.attachmentBytes)
  const { name, ext } = posix.parse(file.name.toLowerCase())
  const plain = (text: string) =>
    text
      .replace(/[^\w.]+/g, '-')
      .replace(/^[-.]+|-$/g, '')
      .slice(0, 80)
  const stem = `${digest(`${recipe} ${digest(bytes)}`)}/${plain(name) || 'file'}`
  const path = plain(ext) ? `${stem}.${plain(ext)}` : stem
  const picture = await measure(bytes, ext)
  const { width = 0, height, format } = picture ?? {}

  const isResizable = format && format !== 'gif' && !isAnimated(bytes)
  const largest = Math.min(width, Math.max(...widths))
  const sizes = isResizable ? [...widths.filter((size) => size < largest), largest] : []
  const versions = sizes.map((size) => ({ size, path: `${stem}-${size}w.webp` }))

  if (!store.has(path)) {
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

  const stored = versions.filter((version) => store.has(version.path))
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

type Picture = { width: number; height: number; format?: string }

async function measure(bytes: Buffer, extension: string): Promise<Picture | undefined> {
  if (extension === '.avif') return avifSize(bytes.subarray(0, 4096))
  if (extension === '.svg') return svgSize(bytes.toString('utf8', 0, 4096))
  if (!/^\.(?:jpe?g|jfif|png|gif|webp|bmp)$/.test(extension)) return undefined
  return decoding(new Bun.Image(bytes, { maxPixels: limits.imagePixels }).metadata())
}

function svgSize(svg: string): Picture | undefined {
  const root = /<svg\b[^>]*>/.exec(svg)?.[0] ?? ''
  const length = (name: string) => new RegExp(`\\s${name}=["']([\\d.]+)(?:px)?["']`).exec(root)?.[1]
  const box = /viewBox=["']([^"']+)/
    .exec(root)?.[1]
    ?.trim()
    .split(/[\s,]+/)
    .slice(2)
  const stated = [length('width'), length('height')]
  const [width, height] = (stated.every(Boolean) ? stated : (box ?? [])).map((size) =>
    Math.round(Number(size)),
  )
  return width && height ? { width, height } : undefined
}

/** Bun cannot open AVIF everywhere, but the size stands in a box of the header. */
function avifSize(header: Buffer): Picture | undefined {
  const box = header.indexOf('ispe')
  const isPlain =
    box >= 0 && box + 16 <= header.length && !header.includes('grid') && !header.includes('irot')
  return isPlain
    ? { width: header.readUInt32BE(box + 8), height: header.readUInt32BE(box + 12) }
    : undefined
}

function isAnimated(bytes: Buffer): boolean {
  const header = bytes.subarray(0, 4096)
  return header.includes('acTL') || header.includes('ANIM')
}

async function decoding<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work
  } catch (error) {
    if ((error as { code?: Bun.Image.ErrorCode }).code === 'ERR_IMAGE_TOO_MANY_PIXELS') {
      throw new FileFault(`It is over the limit of ${limits.imagePixels / 1e6} megapixels.`)
    }
    throw new FileFault('It is damaged, or is not the kind of image that its name says.')
  }
}
