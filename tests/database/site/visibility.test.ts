import { afterAll, expect, test } from 'bun:test'
import { eventually } from '#tests/support/eventually.ts'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'

const site = await startSite({ env: { PAGE_CACHE_MB: '0' } })
afterAll(() => site.stop())

await insertPosts(site.db, 6)
await site.db.query(`
  INSERT INTO posts (id, slug, title, status, published_at, search_words) VALUES
    (7, 'secret-draft', 'Secret', 'draft', '2020-01-01 03:30Z', 'common'),
    (8, 'secret-archived', 'Secret', 'archived', '2018-05-01Z', 'common'),
    (9, 'secret-scheduled', 'Secret', 'published', '2999-01-01Z', 'common');
  INSERT INTO tags VALUES (2, 'secret', 'Secret');
  INSERT INTO authors VALUES (2, 'secret', 'Secret');
  INSERT INTO assets VALUES ('a/secret.txt', 'text/plain', 'Secret');
  INSERT INTO post_tags SELECT posts.id, tags.id FROM posts, tags WHERE posts.id > 6;
  INSERT INTO post_authors SELECT posts.id, authors.id FROM posts, authors WHERE posts.id > 6;
  INSERT INTO post_assets SELECT id, 'a/secret.txt' FROM posts WHERE id > 6;
  INSERT INTO redirects SELECT '/old/' || id, id FROM posts UNION SELECT '/?p=' || id, id FROM posts`)

const get = (address) => fetch(site.url + address, { redirect: 'manual' })

test.each([
  ...['/', '/pages/1', '/tags', '/authors', '/tags/cpp', '/authors/editors/pages/1', '/?p=7'],
  ...['/archive', '/archive/2020/01', '/posts/post-3', '/posts/post-6', '/search?q=common'],
  ...['/rss.xml', '/atom.xml', '/tags/cpp/feed.json', '/sitemap.xml', '/sitemap-posts-1.xml'],
  ...[
    '/api/posts',
    '/api/posts?q=-x',
    '/api/posts?tag=cpp&author=editors',
    '/api/tags',
    '/api/authors',
  ],
])('%s shows nothing that is hidden', async (address) => {
  const response = await get(address)
  expect(response.status).toBe(200)
  expect(await response.text()).not.toMatch(/secret|archive\/(2999|2018)/i)
})

test.each([
  ...['draft', 'archived', 'scheduled'].flatMap((kind) => [
    `/posts/secret-${kind}`,
    `/api/posts/secret-${kind}`,
  ]),
  ...['/tags/secret', '/authors/secret', '/tags/secret/rss.xml', '/api/posts?tag=secret'],
  ...['/archive/2999/01', '/archive/2018/05', '/media/a/secret.txt', '/old/7', '/old/9'],
])('%s is not found', async (address) => {
  expect((await get(address)).status).toBe(404)
})

test.each(['/old/3', '/Old/3/', '/old/3/index.html?utm=1', '/?p=3', '/posts/post-3/'])(
  '%s moved for good',
  async (address) => {
    const response = await get(address)
    expect([response.status, response.headers.get('location')]).toEqual([301, '/posts/post-3'])
  },
)

test.each([
  ['/feed.xml', '/rss.xml'],
  ['/index.xml', '/rss.xml'],
  ['/feed/', '/rss.xml'],
  ['/blog/atom.xml', '/atom.xml'],
])("another engine's feed at %s leads to %s", async (address, feed) => {
  expect((await get(address)).headers.get('location')).toBe(feed)
})

test("months follow the site's zone", async () => {
  await site.db.query(`UPDATE sites SET timezone = 'Atlantic/South_Georgia'`)
  const postsIn = async (month) =>
    (await (await get(`/archive/${month}`)).text()).split('<article').length - 1
  await eventually(async () => expect(await postsIn('2019/12')).toBe(1))
  expect(await postsIn('2020/01')).toBe(5)
  expect(await (await get('/archive')).text()).toContain('/archive/2019/12')
})
