import { expect, test } from 'bun:test'
import { withoutLocation } from '#app/rendering/media/strip-location.ts'
import { exif, photo, place, png, pngChunk } from './pictures.ts'

async function webp() {
  const plain = await new Bun.Image(png(8, 4)).webp().buffer()
  const chunk = (type, data) =>
    Buffer.concat([Buffer.from(type), Buffer.from([data.length, 0, 0, 0]), data])
  const header = chunk('VP8X', Buffer.from([8, 0, 0, 0, 7, 0, 0, 3, 0, 0]))
  const bytes = Buffer.concat([
    plain.subarray(0, 12),
    header,
    plain.subarray(12),
    chunk('EXIF', exif),
  ])
  bytes.writeUInt32LE(bytes.length - 8, 4)
  return bytes
}

test.each([
  ['JPEG, which is turned upright', await photo(8, 4), [4, 8]],
  [
    'PNG',
    png(8, 4, { chunks: [pngChunk('eXIf', exif), pngChunk('iTXt', Buffer.from(place))] }),
    [8, 4],
  ],
  ['WebP', await webp(), [8, 4]],
])('a place is taken out of a %s', async (_, bytes, size) => {
  const clean = await withoutLocation(bytes)
  expect([bytes.includes(place), clean.includes(place)]).toEqual([true, false])
  const decoded = new Bun.Image(clean).png()
  await decoded.bytes()
  expect([decoded.width, decoded.height]).toEqual(size)
})

test('in HEIC, AVIF and films it is blanked without moving anything', async () => {
  const notes = `+48.8577+002.2950/ <x:xmpmeta>${place}</x:xmpmeta> pixels`
  const bytes = Buffer.concat([Buffer.from('\0\0\0\x18ftypheicExif\0\0'), exif, Buffer.from(notes)])
  const clean = await withoutLocation(bytes)
  expect(clean.length).toBe(bytes.length)
  expect(clean.toString('latin1')).not.toMatch(/SECRET|48\.8577/)
  expect(clean.toString('latin1')).toEndWith('pixels')
})
