import assert from 'node:assert/strict'
import { serve } from '#tests/support/folio.ts'
import { bigBlog, RARE_WORD } from './big-blog.ts'
import { medians, ms, printTable, slugsIn, verdict } from './measure.ts'

await using blog = await bigBlog(100_000)
const server = await serve({ DATABASE_URL: blog.url, PAGE_CACHE_MB: '0' })

const page = (address, count, words) => ({
  run: async () => (await fetch(server.url + address)).text(),
  check(html) {
    assert.equal(slugsIn(html).length, count)
    assert.ok(html.includes(words), `${address} lacks ${words}`)
  },
})
const [{ count }] = await blog.query(
  `SELECT count(*)::int FROM posts WHERE search_words @@ to_tsquery('folio_en', 'generated')`,
)
assert.equal(count, blog.count)

// Each is measured by itself: a heavy query would chill the caches under the light ones.
const times = {}
for (const [name, request] of Object.entries({
  'An uncached list page': page('/pages/5000', 10, '100,000'),
  'A rare word': page(`/search?q=${RARE_WORD}`, 1, `<mark>${RARE_WORD}</mark>`),
  'A word in a few posts of every hundred': page('/search?q=towpath', 10, '<mark>towpath</mark>'),
  'A word in every post': page('/search?q=generated', 10, '<mark>generated</mark>'),
  'A phrase that no post has, of words that all have': page(
    '/search?q=%22post+generated%22',
    0,
    '<h1',
  ),
})) {
  Object.assign(
    times,
    await medians({ [name]: request }, Object.keys(times).length < 2 ? 1000 : 60),
  )
}
await server.stop()

const list = times['An uncached list page']
printTable(
  ['Over HTTP at 100,000 posts', 'ms'],
  Object.entries(times).map(([name, time]) => [name, ms(time)]),
)
printTable(
  ['Against a list page', 'Result', 'Target'],
  [
    verdict('A rare word', times['A rare word'] / list, { most: 3 }),
    verdict('A word in every post', times['A word in every post'] / list, { most: 25 }),
  ],
)
