import { afterAll, expect, test } from 'bun:test'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'

const ORIGIN = 'https://example.com'
const site = await startSite({ env: { SITE_URL: `${ORIGIN}/`, PAGE_CACHE_MB: '0' } })
afterAll(() => site.stop())

const get = (address) => fetch(site.url + address.replace(ORIGIN, ''))
const json = async (address) => (await get(address)).json()
const emptyList = await json('/api/posts')
await insertPosts(site.db, 47)

const slugsOf = ({ data }) => data.map(({ slug }) => slug)
const newestFirst = (step) =>
  Array.from(
    { length: Math.floor(47 / step) },
    (_, index) => `post-${(index + 1) * step}`,
  ).reverse()

async function follow(address, link) {
  const page = await json(address)
  if (!page.links[link]) return slugsOf(page)
  const rest = await follow(page.links[link], link)
  return link === 'next' ? [...slugsOf(page), ...rest] : [...rest, ...slugsOf(page)]
}

test('an empty list has one page and no cursors', () => {
  expect(emptyList.meta).toMatchObject({ total: 0, total_pages: 1, from: null, to: null })
  expect(emptyList.meta).toMatchObject({ start_cursor: null, end_cursor: null })
})

test('a numbered page has the documented shape, and repeats its links in a header', async () => {
  const response = await get('/api/posts?page=2&mine=a%20b')
  const { data, meta, links } = await response.json()
  expect(data[1]).toEqual({
    slug: 'post-36',
    title: 'Post 36',
    excerpt: 'Plain text.',
    url: `${ORIGIN}/posts/post-36`,
    published_at: '2020-01-02T12:00:00.000Z',
    updated_at: null,
    reading_minutes: 1,
    tags: [{ name: 'C++', slug: 'cpp' }],
    authors: [{ name: 'Editors', slug: 'editors' }],
  })
  const cursor = expect.stringMatching(/^[\w-]+$/)
  expect(meta).toEqual({
    ...{ current_page: 2, per_page: 10, total: 47, total_pages: 5, from: 11, to: 20 },
    ...{ has_prev: true, has_next: true, start_cursor: cursor, end_cursor: cursor },
  })
  const link = (page) => `${ORIGIN}/api/posts?mine=a%20b&page=${page}`
  expect(links).toEqual({ first: link(1), prev: link(1), next: link(3), last: link(5) })
  expect(response.headers.get('link')).toContain(`<${link(3)}>; rel="next"`)
})

test.each([
  ['', 1],
  ['&tag=cpp', 3],
  ['&author=editors', 2],
  ['&tag=cpp&author=editors', 6],
  ['&q=common', 1],
  ['&q=common&tag=cpp&author=editors', 6],
])('numbers and cursors walk one list, both ways: %p', async (filter, step) => {
  const address = `/api/posts?per_page=3${filter}`
  const expected = newestFirst(step)
  expect(await follow(address, 'next')).toEqual(expected)

  const first = await json(address)
  const onward = await follow(`${address}&after=${first.meta.end_cursor}`, 'next')
  expect([...slugsOf(first), ...onward]).toEqual(expected)

  const last = await json(first.links.last)
  const backward = await follow(`${address}&before=${last.meta.start_cursor}`, 'prev')
  expect([...backward, ...slugsOf(last)]).toEqual(expected)
})

test('a cursor answer has a total but no page numbers', async () => {
  const { meta } = await json(`/api/posts?after=${(await json('/api/posts')).meta.end_cursor}`)
  expect(Object.keys(meta).sort().join()).toBe(
    'end_cursor,has_next,has_prev,per_page,start_cursor,total',
  )
  expect(meta).toMatchObject({ total: 47, has_prev: true })
})

test.each([
  ['page=0', { current_page: 1 }],
  ['page=-3', { current_page: 1 }],
  ['page=99', { current_page: 5, from: 41, to: 47 }],
  ['page=99999999999999999999', { current_page: 5 }],
  ['per_page=1000', { per_page: 100 }],
  ['per_page=0', { per_page: 1 }],
])('%s is clamped', async (query, meta) => {
  expect((await json(`/api/posts?${query}`)).meta).toMatchObject(meta)
})

test.each([
  ['/api/posts?page=1.5', 400, 'page'],
  ['/api/posts?page=1e3', 400, 'page'],
  ['/api/posts?page=NaN', 400, 'page'],
  ['/api/posts?page=1&page=2', 400, 'page'],
  ['/api/posts?per_page=ten', 400, 'per_page'],
  ['/api/posts?after=WzAsImRr', 400, 'after'],
  ['/api/posts?page=2&before=x', 400, 'before'],
  ['/api/posts?tag=cobol', 404, 'cobol'],
  ['/api/posts?author=nobody', 404, 'nobody'],
  ['/api/posts/missing', 404, 'missing'],
  ['/api/comments', 404, '/api/posts'],
])('%s is refused by name', async (address, status, name) => {
  const response = await get(address)
  expect(response.status).toBe(status)
  expect(await response.json()).toEqual({
    error: { code: expect.any(String), message: expect.stringContaining(name) },
  })
})

test('a post comes with its HTML', async () => {
  const { data } = await json('/api/posts/post-6')
  expect(data).toMatchObject({ slug: 'post-6', html: '<p>Common words</p>' })
})

test('tags and authors come with their counts', async () => {
  expect((await json('/api/tags')).data).toEqual([
    { name: 'C++', slug: 'cpp', count: 15, url: `${ORIGIN}/tags/cpp` },
  ])
  expect((await json('/api/authors?page=9')).data).toMatchObject([{ slug: 'editors', count: 23 }])
})

test('a cursor outlives its post', async () => {
  const { meta } = await json('/api/posts')
  await site.db.query(`DELETE FROM posts WHERE slug = 'post-38'`)
  expect(slugsOf(await json(`/api/posts?after=${meta.end_cursor}`))[0]).toBe('post-37')
})
