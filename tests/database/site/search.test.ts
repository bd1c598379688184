import { afterAll, expect, test } from 'bun:test'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

const post = (title, body) => markdown({ title, date: '2024-01-01' }, body)
const filler = Array.from({ length: 17_000 }, (_, index) => `w${index % 500}`).join(' ')

const folder = scratch({
  'in-title.md': post('Lighthouses', 'A tower by the sea.'),
  'in-body.md': post('Towers', 'The lighthouse keeper was running. A lighthouse, a lighthouse!'),
  'cafe.md': post('Café society', 'Crème brûlée on the STRASSE, in C++ & <b>F#</b>.'),
  'phrase.md': post('Hamlet', 'To be or not to be, by the sea.'),
  'japanese.md': post('お知らせ', '東京都でVueの勉強会を開きます。勉強しましょう。'),
  'chinese.md': post('消息', '我们在东京和京都学习中文。'),
  'long.md': post('Long', `${filler} marmalade sandwich`),
  'draft.md': markdown({ title: 'Lighthouse secrets', draft: true }),
  'later.md': markdown({ title: 'Lighthouse plans', date: '2999-01-01' }),
})
const site = await startSite({ folder: folder.root, env: { PAGE_CACHE_MB: '0' } })
afterAll(async () => {
  await site.stop()
  folder[Symbol.dispose]()
})

const api = async (q) => (await fetch(`${site.url}/api/posts?${new URLSearchParams({ q })}`)).json()
const page = (q) => fetch(`${site.url}/search?${new URLSearchParams({ q })}`)
const marked = async (q) =>
  Array.from((await (await page(q)).text()).matchAll(/<mark>(.*?)<\/mark>/g), ([, text]) => text)

test('a match in the title comes first, and hidden posts not at all', async () => {
  expect((await api('lighthouse')).data.map(({ slug }) => slug)).toEqual(['in-title', 'in-body'])
})

test.each([
  ['RUNS', ['in-body']],
  ['cafe creme', ['cafe']],
  ['Straße', ['cafe']],
  ['c++', ['cafe']],
  ['"not to be"', ['phrase']],
  ['“not to be”', ['phrase']],
  ['"be to not"', []],
  ['"tower by', ['in-title']],
  ['sea -tower', ['phrase']],
  ['sea -"tower by"', ['phrase']],
  ['sea -"by tower"', ['in-title', 'phrase']],
  ['勉強会', ['japanese']],
  ['京都', ['chinese', 'japanese']],
  ['東京都', ['japanese']],
  ['文', ['chinese']],
  ['vueの勉強', ['japanese']],
  ['"marmalade sandwich"', ['long']],
  ['!!! & | \\ :* <->', []],
])('%s finds %p', async (q, slugs) => {
  expect((await api(q)).data.map(({ slug }) => slug).sort()).toEqual(slugs)
})

test.each([
  ['run', ['running']],
  ['creme', ['Crème']],
  ['勉強会 vue', ['Vue', '勉強会']],
  ['marmalade', ['marmalade']],
])('%s is marked as the post spells it', async (q, marks) => {
  expect(await marked(q)).toEqual(marks)
})

test.each(['', ' ', '-', '"', '-sea', '123', "'); --", '\0', 'x'.repeat(5000)])(
  'query %# gives a proper page',
  async (q) => {
    const response = await page(q)
    expect(response.status).toBe(200)
    expect(await response.text()).toContain('<h1')
  },
)

test('a word in very many posts is ranked among the newest, and the answer says so', async () => {
  await site.db.query(`INSERT INTO posts (slug, title, status, published_at, search_words)
    SELECT 'many-' || n, 'Many', 'published', timestamptz '2025-01-01Z' - n * interval '1 minute',
      to_tsvector('folio_en', CASE WHEN n <= 1100 THEN 'recent' ELSE 'ancient' END)
    FROM generate_series(1, 2200) AS n`)
  for (const [q, newest] of [
    ['recent', 'many-1'],
    ['ancient', 'many-1101'],
  ]) {
    const { data, meta } = await api(q)
    expect(meta).toMatchObject({ total: 1000, capped: true })
    expect(data[0].slug).toBe(newest)
  }
  expect((await api('sea')).meta.capped).toBeUndefined()
})
