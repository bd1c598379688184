const latin1 = (bytes: Buffer, start: number, length: number) =>
  bytes.toString('latin1', start, start + length)

/** A photo or film without the metadata in which cameras note where it was taken. */
export async function withoutLocation(bytes: Buffer): Promise<Buffer> {
  if (latin1(bytes, 0, 2) === '\xff\xd8') return cleanJpeg(bytes)
  if (latin1(bytes, 1, 3) === 'PNG') return cleanPng(bytes)
  if (latin1(bytes, 8, 4) === 'WEBP') return cleanWebp(bytes)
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

function cleanPng(bytes: Buffer): Buffer {
  const kept = [bytes.subarray(0, 8)]
  for (let start = 8; start + 12 <= bytes.length; ) {
    const end = start + 12 + bytes.readUInt32BE(start)
    const type = latin1(bytes, start + 4, 4)
    if (!/eXIf|[tzi](?:EX|TX)t/.test(type)) kept.push(bytes.subarray(start, end))
    start = type === 'IEND' ? bytes.length : end
  }
  return Buffer.concat(kept)
}

function cleanWebp(bytes: Buffer): Buffer {
  const kept = [bytes.subarray(0, 12)]
  for (let start = 12; start + 8 <= bytes.length; ) {
    const size = bytes.readUInt32LE(start + 4)
    const end = start + 8 + size + (size % 2)
    if (!/EXIF|XMP /.test(latin1(bytes, start, 4))) kept.push(bytes.subarray(start, end))
    start = end
  }
  const clean = Buffer.concat(kept)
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

const gpsTag = 0x8825
const entrySize = 12
const typeSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8]

function blankGpsDirectory(tiff: Buffer): void {
  const read = (at: number, size: number) => {
    if (at + size > tiff.length) return 0
    return latin1(tiff, 0, 1) === 'I' ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size)
  }
  const entriesAt = (start: number) =>
    Array.from({ length: read(start, 2) }, (_, index) => start + 2 + index * entrySize)
  const blank = (start: number, length: number) => tiff.subarray(start, start + length).fill(0)

  const pointer = entriesAt(read(4, 4)).find(
    (at) => read(at, 2) === gpsTag && read(at + 4, 4) === 1,
  )
  if (!pointer) return
  const directory = read(pointer + 8, 4)
  const entries = entriesAt(directory)
  for (const at of entries) {
    const length = (typeSizes[read(at + 2, 2)] ?? 0) * read(at + 4, 4)
    if (length > 4) blank(read(at + 8, 4), length)
  }
  blank(directory, 2 + entries.length * entrySize)
}
