import { limits } from '#app/content/limits.ts'
import { FileFault } from '../file-fault.ts'
import { isPng, isWebp, pngChunks, webpChunks } from './chunks.ts'
import { orientationIn } from './exif.ts'

type Picture = { width: number; height: number; format?: string }

/** Gives nothing for a file that is no picture. `format` is set for one that Bun can open. */
export async function measure(bytes: Buffer, extension: string): Promise<Picture | undefined> {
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

export function isAnimated(bytes: Buffer): boolean {
  const header = bytes.subarray(0, 4096)
  return header.includes('acTL') || header.includes('ANIM')
}

/** Bun turns only a JPEG as its Exif says. Gives nothing for a picture that needs no turning. */
export async function turnedUpright(bytes: Buffer): Promise<Buffer | undefined> {
  const chunks = isPng(bytes) ? pngChunks(bytes) : isWebp(bytes) ? webpChunks(bytes) : []
  const exif = chunks.find(({ type }) => type.toLowerCase() === 'exif')
  const orientation = exif ? orientationIn(exif.bytes.subarray(8)) : 1
  if (orientation === 1 || isAnimated(bytes)) return undefined

  const image = new Bun.Image(bytes, { maxPixels: limits.imagePixels })
  image.rotate([0, 0, 180, 180, 90, 90, 270, 270][orientation - 1] ?? 0)
  if ([2, 4, 5, 7].includes(orientation)) image.flop()
  return decoding((isPng(bytes) ? image.png() : image.webp({ quality: 90 })).buffer())
}

/** Puts a failure to decode in words for the author. */
export async function decoding<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work
  } catch (error) {
    if ((error as { code?: Bun.Image.ErrorCode }).code === 'ERR_IMAGE_TOO_MANY_PIXELS') {
      throw new FileFault(`It is over the limit of ${limits.imagePixels / 1e6} megapixels.`)
    }
    throw new FileFault('It is damaged, or is not the kind of image that its name says.')
  }
}
