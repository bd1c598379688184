import { afterAll, expect, test } from 'bun:test'
import { countedComments, threadOrder } from '#app/comments/thread-order.ts'
import { insertComments } from '#tests/support/comments.ts'
import { eventually } from '#tests/support/eventually.ts'
import { serve } from '#tests/support/folio.ts'
import { call } from '#tests/support/functions.ts'
import { scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

const post = (title, more = '') => `---\ntitle: ${title}\ndate: 2024-01-01\n${more}---\nText.\n`
const folder = scratch({
  'site.yml': 'title: Talk\ncomments: true\n',
  'long.md': post('Long'),
  'quiet.md': post('Quiet'),
  'other.md': post('Other'),
  'closed.md': post('Closed', 'comments: false\n'),
  'draft.md': post('Draft', 'draft: true\n'),
})
const site = await startSite({ folder: folder.root })
afterAll(() => site.stop().then(folder[Symbol.dispose]))
const { prisma } = site.db

await insertComments(site.db, 'long', 10_000, [5001, 7000])
for (const slug of ['closed', 'draft']) await insertComments(site.db, slug, 2)

const read = async (path, { url } = site) => (await fetch(url + path)).text()
const api = async (path) => (await fetch(new URL(path, site.url))).json()
const numbersIn = (html) => [...html.matchAll(/"auto"><p>Comment (\d+)/g)].map(([, n]) => Number(n))
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index)
const comment = (n) => prisma.comment.findFirst({ where: { markdown: `Comment ${n}` } })

test('10,000 comments and one thread of 2,000 replies are paged alike', async () => {
  const first = await read('/posts/long')
  expect(first).toContain('10,000 comments')
  // React would hide a late part of the page until a script shows it.
  expect(first).not.toContain('<div hidden id="S:')
  expect(numbersIn(first)).toEqual(range(1, 30))
  const within = await read('/posts/long?page=200')
  expect(numbersIn(within)).toEqual(range(5971, 6000))
  expect(within).toContain(`?comment=${(await comment(5000)).id}#`)
  expect(numbersIn(await read('/posts/long?page=999'))).toEqual(range(9991, 10_000))
  expect(numbersIn(await read('/posts/long?page=x&comment=99999999999'))).toEqual(range(1, 30))
})

test('the counted index finds those pages, and is exact', async () => {
  const paged = prisma.$extends(countedComments)
  const where = { postId: (await comment(3)).postId, status: 'approved' }
  const list = paged.comment.paginate({ where, orderBy: threadOrder })
  expect((await list.explain()).counted).toBeTruthy()
  expect(await paged.$counted.verify()).toEqual([])
})

test.each([1, 30, 31, 5000, 6543, 10_000])('a link to comment %d opens its page', async (n) => {
  const { id } = await comment(n)
  expect(await read(`/posts/long?comment=${id}`)).toContain(`id="comment-${id}"`)
})

test('more comments follow a cursor, though an earlier one goes meanwhile', async () => {
  const { next } = (await call(site, 'getComments', { slug: 'long' })).result
  const where = { id: (await comment(2)).id }
  await prisma.comment.update({ where, data: { status: 'deleted' } })
  const { result } = await call(site, 'getMoreComments', { slug: 'long', after: next })
  await prisma.comment.update({ where, data: { status: 'approved' } })
  expect(result.comments.map(({ name }) => name)).toEqual(range(31, 60).map((n) => `Reader ${n}`))
})

test('the API gives them in the usual envelope, by number and by cursor', async () => {
  const { data, meta } = await api('/api/posts/long/comments?page=2501&per_page=2')
  const [root, reply] = [await comment(5000), await comment(5001)]
  expect(meta).toMatchObject({ total: 10_000, current_page: 2501 })
  expect(data[0]).toEqual({
    id: reply.id,
    reply_to: root.id,
    name: 'Reader 5001',
    website: null,
    by_author: false,
    html: '<p>Comment 5001</p>',
    url: `${site.url}/posts/long?comment=${reply.id}#comment-${reply.id}`,
    posted_at: '2024-01-04T11:21:00.000Z',
  })
  const after = await api(`/api/posts/long/comments?after=${meta.end_cursor}&per_page=2`)
  expect(after.data.map(({ name }) => name)).toEqual(['Reader 5003', 'Reader 5004'])
  expect((await api(after.links.next)).data[0].name).toBe('Reader 5005')
  for (const query of ['after=broken', 'after=1', 'page=1&after=x', 'page=abc']) {
    expect((await api(`/api/posts/quiet/comments?${query}`)).error?.code).toBe('invalid_parameter')
  }
})

test('those of a post that is not public are not public', async () => {
  expect((await api('/api/posts/draft/comments')).error.code).toBe('post_not_found')
  expect((await call(site, 'getComments', { slug: 'draft' })).result).toBeNull()
})

test('a post that closes its comments keeps those that it has', async () => {
  const html = await read('/posts/closed')
  expect(numbersIn(html)).toEqual([1, 2])
  expect(html).not.toContain('<textarea')
})

test('a new comment shows on every server, and only its post is rendered again', async () => {
  const second = await serve({ DATABASE_URL: site.db.url, REQUEST_LOG: 'on' })
  try {
    const paths = ['/posts/quiet', '/api/posts/quiet/comments', '/posts/other', '/']
    for (const path of paths) await Promise.all([read(path), read(path, second)])
    await insertComments(site.db, 'quiet', 1)
    for (const server of [site, second]) {
      for (const path of paths.slice(0, 2)) {
        await eventually(async () => expect(await read(path, server)).toContain('Comment 1'))
      }
    }
    for (const path of paths.slice(2)) await read(path, second)
    await eventually(() => {
      const lines = second
        .output()
        .split('\n')
        .filter((line) => /"\/(posts\/other)?"/.test(line))
      expect(lines.map((line) => JSON.parse(line).cache)).toEqual(['miss', 'miss', 'hit', 'hit'])
    })
  } finally {
    await second.stop()
  }
})

test("the form's own address leads back to the post", async () => {
  const { headers } = await fetch(`${site.url}/posts/other/comments`, { redirect: 'manual' })
  expect(headers.get('location')).toBe('/posts/other#comments')
})

test('a public page sets no cookie', async () => {
  expect((await fetch(`${site.url}/posts/other`)).headers.getSetCookie()).toEqual([])
})

test('a link to a comment follows its post to a new slug', async () => {
  const { id } = await comment(6543)
  const rename = async (slug) => {
    folder.write({ 'long.md': post('Long', `slug: ${slug}\n`) })
    await site.seed(folder.root)
    await eventually(async () => {
      const page = await fetch(`${site.url}/posts/long?comment=${id}`)
      expect(page.url).toBe(`${site.url}/posts/${slug}?comment=${id}`)
      expect(await page.text()).toContain(`id="comment-${id}"`)
    })
  }
  await rename('renamed')
  await rename('long')
})

test('a site shows none until site.yml says so', async () => {
  await prisma.site.updateMany({ data: { comments: false } })
  await eventually(async () => expect(await read('/posts/long')).not.toContain('id="comments"'))
  expect((await api('/api/posts/long/comments')).error.code).toBe('comments_off')
  const body = new URLSearchParams({ name: 'Reader', comment: 'Hello' })
  const sent = await fetch(`${site.url}/posts/long/comments`, { method: 'POST', body })
  expect(sent.status).toBe(403)
})
