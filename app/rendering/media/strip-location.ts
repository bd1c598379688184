import {
  isCmyk,
  isJpeg,
  isPng,
  isWebp,
  jpegChunks,
  latin1,
  pngChunks,
  webpChunks,
  without,
} from './chunks.ts'
import { blankGpsDirectory, orientationIn, orientationSegment } from './exif.ts'

/** A photo or film without the metadata in which cameras note where it was taken. */
export async function withoutLocation(bytes: Buffer): Promise<Buffer> {
  if (isJpeg(bytes)) return isCmyk(bytes) ? cleanCmyk(bytes) : cleanJpeg(bytes)
  if (isPng(bytes)) return without(pngChunks(bytes), /eXIf|[tzi](?:EX|TX)t/)
  if (isWebp(bytes)) return cleanWebp(bytes)
  const isMedia =
    latin1(bytes, 4, 4) === 'ftyp' || /^(?:GIF8|II\*\0|MM\0\*)/.test(latin1(bytes, 0, 4))
  return isMedia ? blankInPlace(Buffer.from(bytes)) : bytes
}

/** Exif also says which way is up, so the picture is turned and encoded again. */
async function cleanJpeg(bytes: Buffer): Promise<Buffer> {
  const marks = ['Exif\0', 'http://ns.adobe.com/', 'Photoshop 3.0', 'ftypmp4']
  if (!marks.some((mark) => bytes.includes(mark))) return bytes
  return new Bun.Image(bytes).jpeg({ quality: 90 }).buffer()
}

/** Encoding it again would shift its colours, so it keeps its pixels and a note of which way is up. */
function cleanCmyk(bytes: Buffer): Buffer {
  const chunks = jpegChunks(bytes)
  const exif = chunks.find((chunk) => chunk.type === 'e1' && latin1(chunk.bytes, 4, 4) === 'Exif')
  if (exif)
    chunks.splice(1, 0, {
      type: '',
      bytes: orientationSegment(orientationIn(exif.bytes.subarray(4))),
    })
  return without(chunks, /e1|ed/)
}

function cleanWebp(bytes: Buffer): Buffer {
  const clean = without(webpChunks(bytes), /EXIF|XMP /)
  clean.writeUInt32LE(clean.length - 8, 4)
  const metadataFlags = 0b1100
  if (latin1(clean, 12, 4) === 'VP8X') clean.writeUInt8(clean.readUInt8(20) & ~metadataFlags, 20)
  return clean
}

/** HEIC, AVIF, TIFF, GIF and films hold offsets into themselves, so nothing in them may move. */
function blankInPlace(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1')
  const packetsAndCoordinates =
    /<x:xmpmeta[\s\S]*?<\/x:xmpmeta>|[+-]\d\d\.\d{2,}[+-]\d{3}\.\d{2,}[\d.+-]*\//g
  for (const { 0: found, index } of text.matchAll(packetsAndCoordinates)) {
    bytes.fill(' ', index, index + found.length)
  }
  for (const { index } of text.matchAll(/(?<=^|Exif\0\0|\0{4})(?:II\*\0|MM\0\*)/g)) {
    blankGpsDirectory(bytes.subarray(index))
  }
  return bytes
}
