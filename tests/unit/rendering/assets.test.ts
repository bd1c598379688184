import { expect, test } from 'bun:test'
import { storeAsset } from '#app/rendering/media/assets.ts'
import { linkPost } from '#app/rendering/media/link-post.ts'
import { exif, place, png, pngChunk, withExif } from './pictures.ts'

async function stored(name, bytes) {
  const files = new Map()
  const asset = await storeAsset(
    { name, path: name, digest: 'same', read: () => bytes },
    {
      holds: async () => [],
      add: async (path, _, bytes) => void files.set(path, Buffer.from(bytes)),
    },
  )
  return { asset, original: files.get(asset.paths[0]) }
}

test.each([
  [400, 17_000, /a-360w.webp 360w, \S+\/a.png 400w$/],
  [20, 20_000, /^$/],
])(
  'a picture of %d by %d has only the versions that WebP can hold',
  async (width, height, srcset) => {
    const { asset } = await stored('a.png', png(width, height))
    expect(asset).toMatchObject({ width, height })
    expect(asset.srcset ?? '').toMatch(srcset)
  },
)

test('a PNG is turned as its Exif says, under a URL that it did not have before', async () => {
  const { asset, original } = await stored('a.png', png(8, 4, { chunks: [pngChunk('eXIf', exif)] }))
  expect(asset).toMatchObject({ width: 4, height: 8 })
  expect(await new Bun.Image(original).metadata()).toMatchObject({ width: 4, height: 8 })
  expect(original.includes(place)).toBe(false)
  expect(asset.src).not.toBe((await stored('a.png', png(8, 4))).asset.src)
})

test('a CMYK JPEG keeps its inks and which way is up, and loses its place', async () => {
  const red = Buffer.from(
    '/9j/7gAOQWRvYmUAZAAAAAAA/9sAQwAQCwwODAoQDg0OEhEQExgoGhgWFhgxIyUdKDozPTw5Mzg3QEhcTkBEV0U3OFBtUVdfYmdoZz5NcXlwZHhcZWdj/8AAFAgACAAQBEMRAE0RAFkRAEsRAP/EABUAAQEAAAAAAAAAAAAAAAAAAAAH/8QAFBABAAAAAAAAAAAAAAAAAAAAAP/aAA4EQwBNAFkASwAAPwCgJ+n6gAD/2Q==',
    'base64',
  )
  const { asset, original } = await stored('a.jpg', withExif(red))
  expect(asset).toMatchObject({ width: 8, height: 16, srcset: undefined })
  expect(await new Bun.Image(original).metadata()).toMatchObject({ width: 8, height: 16 })
  expect([original.includes(red.subarray(2)), original.includes(place)]).toEqual([true, false])
})

test.each(['a.HEIC', 'a.tif'])(
  '%s becomes a link, and the author is told what to do',
  async (name) => {
    const { html, cover, warnings } = await linkPost(
      `<img alt="A" src="${name}" />`,
      { src: name, alt: '' },
      {
        resolve: () => ({ kind: 'file', file: { name, digest: '' } }),
        assetOf: async () => (await stored(name, Buffer.from('pixels'))).asset,
      },
    )
    expect(html).toMatch(/^<a [^>]*href="\/media\/[^>]* download>A<\/a>$/)
    expect(cover).toBeUndefined()
    expect(warnings).toEqual([{ kind: 'picture', detail: expect.stringContaining('JPEG or PNG') }])
  },
)
