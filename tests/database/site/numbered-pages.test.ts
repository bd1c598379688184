import { afterAll, expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import { eventually } from '#tests/support/eventually.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

const HOSTILE = `</script></head><!-- $& "a" & 'b' ",u:1,`

const post = (number, fields) => [
  `${number}.md`,
  markdown({ title: `Post ${number}`, date: `2024-03-${number}`, author: 'Editors', ...fields }),
]

const folder = scratch({
  'site.yml': JSON.stringify({ title: HOSTILE, pageSize: 2, links: [{ label: 'A', url: '/a' }] }),
  'cover.webp': readFileSync(new URL('../../../prisma/posts/images/leaves.webp', import.meta.url)),
  ...Object.fromEntries([
    ...Array.from({ length: 16 }, (_, index) => post(10 + index, { tags: ['Plain', '日本語'] })),
    post(26, { title: 'صفحة من كتاب', lang: 'ar', author: ['One', 'Two'] }),
    post(27, { title: HOSTILE, tags: [HOSTILE, 'B', 'C', 'D'], description: HOSTILE }),
    post(28, { cover: 'cover.webp' }),
    post(29, { cover: 'cover.webp', title: '🙂'.repeat(3000) }),
  ]),
})
const site = await startSite({ folder: folder.root, env: { PAGE_CACHE_MB: '0' } })
afterAll(async () => {
  await site.stop()
  folder[Symbol.dispose]()
})

const get = (address) => fetch(site.url + address, { redirect: 'manual' })
const text = async (address) => (await get(address)).text()

async function expectPosts(path) {
  const response = await get(path)
  expect(response.status).toBe(200)
  const html = await response.text()
  expect(html).toContain('<article class="entry"')
  expect(html).not.toContain(HOSTILE)
}

test.each([
  '/pages/1',
  '/pages/2',
  '/pages/5',
  '/pages/10',
  '/tags/plain/pages/3',
  '/tags/b/pages/1',
  `/tags/${encodeURIComponent('日本語')}/pages/2`,
  '/authors/editors/pages/1',
  '/archive/2024/03/pages/4',
])('%s shows its posts, with their text escaped', expectPosts)

test.each(['100%', 'a b', 'a/b', 'a#b?c', `"</script>\\`, "it's(*)!", '$page', 'NULL', '{a,b}'])(
  'so does a page of the tag %s, which only SQL could make',
  async (slug) => {
    await site.db.query(`UPDATE tags SET slug = $1 WHERE name = 'D'`, [slug])
    await expectPosts(`/tags/${encodeURIComponent(slug)}/pages/1`)
  },
)

test.each([
  ['/pages/11', 404],
  ['/pages/01', 404],
  ['/tags/unknown/pages/1', 404],
  ['/tags/%00/pages/1', 404],
  ['/archive/2024/13/pages/1', 404],
  ['/archive/2024/3/pages/1', 200],
  ['/pages/1?page=3', 307],
])('%s answers %d', async (address, status) => {
  expect((await get(address)).status).toBe(status)
})

test('readers of different lists at one moment each get their own page', async () => {
  const lists = ['', '/tags/plain', '/tags/unknown', '/authors/editors', '/archive/2024/03']
  const paths = lists.flatMap((list) => [1, 2, 3, 8, 10, 99].map((page) => `${list}/pages/${page}`))
  const etagOf = async (path) => (await get(path)).headers.get('etag')
  const alone = []
  for (const path of paths) alone.push(await etagOf(path))
  expect(new Set(alone).size).toBe(20)
  expect(await Promise.all(paths.map(etagOf))).toEqual(alone)
})

test('a page follows the settings of the site', async () => {
  await site.db.query(`UPDATE sites SET title = 'Renamed', language = 'he'`)
  await eventually(async () => expect(await text('/pages/3')).toMatch(/dir="rtl".*>Renamed<\/a>/s))
})

test('an empty blog has a first page', async () => {
  await site.db.query('TRUNCATE posts CASCADE')
  expect(await text('/pages/1')).toContain('No posts yet')
})
