/** One piece of a picture's file, with its header. */
type Chunk = { type: string; bytes: Buffer }

export const latin1 = (bytes: Buffer, start: number, length: number): string =>
  bytes.toString('latin1', start, start + length)

export const isJpeg = (bytes: Buffer): boolean => latin1(bytes, 0, 2) === '\xff\xd8'
export const isPng = (bytes: Buffer): boolean => latin1(bytes, 1, 3) === 'PNG'
export const isWebp = (bytes: Buffer): boolean => latin1(bytes, 8, 4) === 'WEBP'

export function pngChunks(bytes: Buffer): Chunk[] {
  const chunks = [{ type: '', bytes: bytes.subarray(0, 8) }]
  for (let start = 8; start + 12 <= bytes.length && chunks.at(-1)?.type !== 'IEND'; ) {
    const end = start + 12 + bytes.readUInt32BE(start)
    chunks.push({ type: latin1(bytes, start + 4, 4), bytes: bytes.subarray(start, end) })
    start = end
  }
  return chunks
}

export function webpChunks(bytes: Buffer): Chunk[] {
  const chunks = [{ type: '', bytes: bytes.subarray(0, 12) }]
  for (let start = 12; start + 8 <= bytes.length; ) {
    const size = bytes.readUInt32LE(start + 4)
    const end = start + 8 + size + (size % 2)
    chunks.push({ type: latin1(bytes, start, 4), bytes: bytes.subarray(start, end) })
    start = end
  }
  return chunks
}

/** Types are markers in hex. The last chunk is all that follows the headers. */
export function jpegChunks(bytes: Buffer): Chunk[] {
  const chunks = [{ type: 'd8', bytes: bytes.subarray(0, 2) }]
  let start = 2
  while (start + 4 <= bytes.length && bytes[start] === 0xff && bytes[start + 1] !== 0xda) {
    const type = bytes.toString('hex', start + 1, start + 2)
    const end = type === 'ff' ? start + 1 : start + 2 + bytes.readUInt16BE(start + 2)
    chunks.push({ type, bytes: bytes.subarray(start, end) })
    start = end
  }
  return [...chunks, { type: 'da', bytes: bytes.subarray(start) }]
}

/** The file without the chunks of some types. */
export const without = (chunks: Chunk[], types: RegExp): Buffer =>
  Buffer.concat(chunks.filter(({ type }) => !types.test(type)).map(({ bytes }) => bytes))

/** Whether it is a JPEG in the four inks of print. */
export const isCmyk = (bytes: Buffer): boolean =>
  isJpeg(bytes) && jpegChunks(bytes).find(({ type }) => /^c[0-2]$/.test(type))?.bytes[9] === 4
