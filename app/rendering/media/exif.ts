const entrySize = 12
const typeSizes = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8]
const tags = { orientation: 0x0112, gps: 0x8825 }

/** Exif is a small TIFF file, in either byte order. What lies beyond its end reads as 0. */
function reader(tiff: Buffer) {
  const read = (at: number, size: number) => {
    if (at + size > tiff.length) return 0
    return tiff.toString('latin1', 0, 1) === 'I'
      ? tiff.readUIntLE(at, size)
      : tiff.readUIntBE(at, size)
  }
  const entriesAt = (start: number) =>
    Array.from({ length: read(start, 2) }, (_, index) => start + 2 + index * entrySize)
  const find = (tag: number) =>
    entriesAt(read(4, 4)).find((at) => read(at, 2) === tag && read(at + 4, 4) === 1)
  return { read, entriesAt, find }
}

/** From 1, which is upright, to 8. */
export function orientationIn(exif: Buffer): number {
  const { read, find } = reader(exif.subarray(exif.indexOf('Exif\0\0') === 0 ? 6 : 0))
  const entry = find(tags.orientation)
  const orientation = entry ? read(entry + 8, 2) : 1
  return orientation >= 1 && orientation <= 8 ? orientation : 1
}

/** A JPEG segment of Exif that says only which way is up. */
export const orientationSegment = (orientation: number): Buffer =>
  Buffer.from(
    `\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(orientation)}\0\0\0\0\0\0`,
    'latin1',
  )

export function blankGpsDirectory(tiff: Buffer): void {
  const { read, entriesAt, find } = reader(tiff)
  const blank = (start: number, length: number) => tiff.subarray(start, start + length).fill(0)

  const pointer = find(tags.gps)
  if (!pointer) return
  const directory = read(pointer + 8, 4)
  const entries = entriesAt(directory)
  for (const at of entries) {
    const length = (typeSizes[read(at + 2, 2)] ?? 0) * read(at + 4, 4)
    if (length > 4) blank(read(at + 8, 4), length)
  }
  blank(directory, 2 + entries.length * entrySize)
}
