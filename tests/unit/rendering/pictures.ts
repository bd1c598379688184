import { crc32, deflateSync } from 'node:zlib'

const uint32 = (value) => Buffer.from(new Uint32Array([value]).buffer).reverse()

export function pngChunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data])
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))])
}

/** A grey picture. With `rows` fewer than its height, it only claims to be that large. */
export function png(width, height, { shade = 0, chunks = [], rows = height } = {}) {
  const row = Buffer.alloc(width + 1, shade).fill(0, 0, 1)
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', Buffer.concat([uint32(width), uint32(height), Buffer.from([8, 0, 0, 0, 0])])),
    ...chunks,
    pngChunk('IDAT', deflateSync(Buffer.concat(Array(rows).fill(row)))),
    pngChunk('IEND', Buffer.alloc(0)),
  ])
}

export const place = 'SECRET-PLACE'

/** Exif that turns the picture on its side, and names a place in its GPS directory. */
export const exif = Buffer.concat([
  Buffer.from(
    '4d4d002a00000008 0002 011200030000000100060000 882500040000000100000026 00000000'.replaceAll(
      ' ',
      '',
    ),
    'hex',
  ),
  Buffer.from('0001 001c00070000000c00000038 00000000'.replaceAll(' ', ''), 'hex'),
  Buffer.from(place),
])

export const photo = async (width, height) =>
  withExif(await new Bun.Image(png(width, height)).jpeg().buffer())

export function withExif(jpeg) {
  const header = Buffer.from([0xff, 0xe1, 0, exif.length + 8, ...Buffer.from('Exif\0\0')])
  return Buffer.concat([jpeg.subarray(0, 2), header, exif, jpeg.subarray(2)])
}
