import { afterAll, expect, test } from 'bun:test'
import { parseAtomFeed, parseJsonFeed, parseRssFeed } from 'feedsmith'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'

const ORIGIN = 'https://example.com'
const TITLE = 'Q&A: <b> ]]> "quoted"'

const site = await startSite({ env: { SITE_URL: ORIGIN, PAGE_CACHE_MB: '0' } })
afterAll(() => site.stop())

await insertPosts(site.db, 30)
await site.db.query('UPDATE posts SET title = $1, html = $2 WHERE id = 30', [
  TITLE,
  '<p>Form\ffeed <a href="/posts/post-1?a=1&amp;b=2">one</a> <a href="#note">note</a><img src="/media/a.png" srcset="/media/s.webp 1x, /media/l.webp 2x"></p>',
])

const text = async (address) => (await fetch(site.url + address.replace(ORIGIN, ''))).text()

const readers = {
  'rss.xml': (feed) => parseRssFeed(feed).items.map((item) => [item.link, item.content.encoded]),
  'atom.xml': (feed) =>
    parseAtomFeed(feed).entries.map((entry) => [
      entry.links[0].href,
      entry.content.value ?? entry.content,
    ]),
  'feed.json': (feed) => parseJsonFeed(feed).items.map((item) => [item.url, item.content_html]),
}

for (const [file, read] of Object.entries(readers)) {
  test.each([
    ['', 20, 29],
    ['/tags/cpp', 10, 27],
    ['/authors/editors', 15, 28],
  ])(`%s/${file} holds full text with absolute URLs`, async (list, count, second) => {
    const entries = read(await text(`${list}/${file}`))
    expect(entries).toHaveLength(count)
    expect(entries[1][0]).toBe(`${ORIGIN}/posts/post-${second}`)
    expect(entries[0][1]).toContain(`href="${ORIGIN}/posts/post-1?a=1&amp;b=2"`)
    expect(entries[0][1]).toContain(`href="${ORIGIN}/posts/post-30#note"`)
    expect(entries[0][1]).toContain(`srcset="${ORIGIN}/media/s.webp 1x, ${ORIGIN}/media/l.webp 2x"`)
  })

  test(`an unknown tag has no ${file}`, async () => {
    expect((await fetch(`${site.url}/tags/cobol/${file}`)).status).toBe(404)
  })
}

test('markup and control characters leave a feed well-formed', async () => {
  expect(Bun.XML.parse(await text('/rss.xml')).rss.channel.item[0].title).toBe(TITLE)
  expect(Bun.XML.parse(await text('/atom.xml')).feed.entry[0].title).toBe(TITLE)
})

const locations = async (address) =>
  Array.from((await text(address)).matchAll(/<loc>(.*?)<\/loc>/g), ([, url]) => url)

test('robots.txt names the sitemap, which lists posts, tags and authors', async () => {
  expect(await text('/robots.txt')).toContain(`Sitemap: ${ORIGIN}/sitemap.xml`)
  const paths = ['/', '/posts/post-1', '/posts/post-30', '/tags/cpp', '/authors/editors']
  expect(await locations('/sitemap.xml')).toEqual(
    expect.arrayContaining(paths.map((path) => ORIGIN + path)),
  )
})

test('past 50,000 URLs the sitemap is an index whose parts hold each post once', async () => {
  await site.db.query(`INSERT INTO posts (slug, title, status, published_at)
    SELECT 'more-' || n, 'More', 'published', '2021-01-01Z' FROM generate_series(1, 50000) AS n`)
  expect(await text('/sitemap.xml')).toContain('<sitemapindex')
  const urls = (await Promise.all((await locations('/sitemap.xml')).map(locations))).flat()
  const posts = urls.filter((url) => url.includes('/posts/'))
  expect([posts.length, new Set(posts).size]).toEqual([50_030, 50_030])
  expect((await fetch(`${site.url}/sitemap-posts-7.xml`)).status).toBe(404)
})
