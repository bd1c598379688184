import { afterAll, expect, test } from 'bun:test'
import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { eventually } from '#tests/support/eventually.ts'
import { serve } from '#tests/support/folio.ts'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'

const site = await startSite({ env: { REQUEST_LOG: 'on', SITE_URL: 'https://example.com' } })
afterAll(() => site.stop())

const film = randomBytes(2.5 * 2 ** 20)
await insertPosts(site.db, 60)
await site.db.query(
  `WITH added AS (
    INSERT INTO assets VALUES ('a/film.mp4', 'video/mp4', $1), ('a/pic.svg', 'image/svg+xml', '<svg/>') RETURNING path
  ) INSERT INTO post_assets SELECT 1, path FROM added`,
  [film],
)

const get = (address, headers = {}, method = 'GET') =>
  fetch(site.url + address, { headers, method })
const text = async (address, headers = {}) => (await get(address, headers)).text()

/** What the log says the cache did, for each request of an address. */
const logged = (path, count) =>
  eventually(() => {
    const lines = site.server.output().match(/^\{.*\}$/gm) ?? []
    const found = lines
      .map((line) => JSON.parse(line))
      .filter((line) => line.path?.startsWith(path))
    expect(found).toHaveLength(count)
    return found
  })

test.each([
  ['gzip, deflate, br', 'br'],
  ['gzip', 'gzip'],
  ['br;q=0, *', 'gzip'],
  ['identity', null],
])('Accept-Encoding: %s gets %p, and the same page', async (accepted, encoding) => {
  const response = await get('/pages/2', { 'accept-encoding': accepted })
  expect(response.headers.get('content-encoding')).toBe(encoding)
  expect(response.headers.get('vary')).toBe('Accept-Encoding')
  expect(await response.text()).toBe(await text('/pages/2'))
})

test.each(['/', '/rss.xml', '/api/posts', '/favicon.svg', '/media/a/pic.svg'])(
  '%s answers If-None-Match, HEAD and POST properly',
  async (address) => {
    const { headers } = await get(address)
    expect((await get(address, { 'if-none-match': `"x", ${headers.get('etag')}` })).status).toBe(
      304,
    )
    expect((await get(address, { 'if-none-match': '"x"' })).status).toBe(200)

    const head = await get(address, {}, 'HEAD')
    expect([head.status, head.headers.get('etag'), await head.text()]).toEqual([
      200,
      headers.get('etag'),
      '',
    ])
    const post = await get(address, {}, 'POST')
    expect([post.status, post.headers.get('allow')]).toEqual([405, 'GET, HEAD'])
  },
)

test('a page that is rendered again unchanged keeps its ETag, and the reader their policy', async () => {
  const { headers } = await get('/pages/5')
  await site.db.query(`UPDATE posts SET title = 'Elsewhere' WHERE id = 59`)
  await eventually(async () => expect(await text('/pages/1')).toContain('Elsewhere'))
  const again = await get('/pages/5', { 'if-none-match': headers.get('etag') })
  expect([again.status, again.headers.get('content-security-policy')]).toEqual([304, null])
})

test('hashed files are immutable, pages may be shared, and errors are never kept', async () => {
  const [script] = (await text('/')).match(/\/assets\/[\w-]+\.js/)
  const policy = async (address) => (await get(address)).headers.get('cache-control')
  expect(await policy(script)).toContain('immutable')
  expect(await policy('/')).toMatch(/^public, max-age=0, s-maxage=/)
  for (const address of ['/posts/missing', '/assets/missing.js', '/healthz']) {
    expect(await policy(address)).toBe('no-store')
  }
  await get('/posts/missing')
  expect((await logged('/posts/missing', 2)).map(({ cache }) => cache)).toEqual(['miss', 'miss'])
})

test('an admin page is sealed like any other, and its query stays out of the log', async () => {
  const response = await get('/admin/set-password?token=hunter2')
  const page = await response.text()
  const policy = response.headers.get('content-security-policy')
  const scripts = [...page.matchAll(/<script[^>]*>(.+?)<\/script>/gs)].map(([, script]) => script)
  expect(policy).toContain(Bun.SHA256.hash(scripts[0], 'base64'))
  expect(page).not.toMatch(/nonce="[^"]/)
  expect(response.headers.get('cache-control')).toBe('no-store')
  await logged('/admin/set-password', 1)
  expect(site.server.output()).not.toContain('hunter2')
})

test('a page allows its own inline scripts by hash, and no others', async () => {
  await site.db.query(`UPDATE posts SET html = '<script nonce="">planted()</script>' WHERE id = 5`)
  const response = await get('/posts/post-5')
  const allowed = response.headers.get('content-security-policy').match(/script-src[^;]*/)[0]
  expect(await response.text()).toContain('planted()')
  expect(allowed).toMatch(/^script-src 'self'( 'sha256-\S+')+$/)
  expect(allowed).not.toContain(Bun.SHA256.hash('planted()', 'base64'))
  expect(response.headers.get('x-content-type-options')).toBe('nosniff')
})

test('a stored SVG is sandboxed', async () => {
  expect((await get('/media/a/pic.svg')).headers.get('content-security-policy')).toStartWith(
    'sandbox;',
  )
})

test('a large file comes whole, or in the range asked for', async () => {
  expect(film.equals(await (await get('/media/a/film.mp4')).bytes())).toBe(true)
  const part = await get('/media/a/film.mp4', { range: 'bytes=5-1500004' })
  expect([part.status, part.headers.get('content-range')]).toEqual([
    206,
    `bytes 5-1500004/${film.length}`,
  ])
  expect(film.subarray(5, 1_500_005).equals(await part.bytes())).toBe(true)
  expect((await get('/media/a/film.mp4', { range: 'bytes=9999999-' })).status).toBe(416)
})

test.each([
  ['GET', undefined, 200, 0, film.length],
  ['HEAD', undefined, 200, 0, film.length],
  ['GET', 'bytes=0-1', 206, 0, 2],
  ['GET', 'bytes=0-', 206, 0, film.length],
  ['GET', 'bytes=1000-', 206, 1000, film.length],
  ['HEAD', 'bytes=1000-', 206, 1000, film.length],
  ['GET', 'bytes=-2000000', 206, film.length - 2_000_000, film.length],
  ['GET', 'bytes=0-1,5-9', 200, 0, film.length],
])(
  '%s of a large file with Range: %p states its length',
  async (method, range, status, from, to) => {
    const response = await get('/media/a/film.mp4', range && { range }, method)
    expect(response.status).toBe(status)
    expect(response.headers.toJSON()).toMatchObject({
      'content-length': String(to - from),
      'content-type': 'video/mp4',
      ...(status === 206 && { 'content-range': `bytes ${from}-${to - 1}/${film.length}` }),
    })
    expect(response.headers.get('content-disposition')).toBeNull()
    const body = film.subarray(from, method === 'GET' ? to : from)
    expect(body.equals(await response.bytes())).toBe(true)
  },
)

test('a large file that has been sent is withdrawn with its post', async () => {
  await site.db.query(`UPDATE posts SET status = 'draft' WHERE id = 1`)
  expect((await get('/media/a/film.mp4')).status).toBe(404)
  expect((await get('/media/a/film.mp4', { range: 'bytes=0-' })).status).toBe(404)
  await site.db.query(`UPDATE posts SET status = 'published' WHERE id = 1`)
})

test('a large file still comes where there is no disk to copy it to', async () => {
  const server = await serve({ DATABASE_URL: site.db.url, TMPDIR: join(import.meta.path, 'none') })
  const response = await fetch(`${server.url}/media/a/film.mp4`)
  expect(film.equals(await response.bytes().finally(server.stop))).toBe(true)
  expect(server.output()).toContain('ENOTDIR')
})

test('a script of another origin may read the API, its headers and its refusals', async () => {
  const asking = (method) => ({ origin: 'https://a.test', 'access-control-request-method': method })
  const preflight = await get('/api/posts', asking('GET'), 'OPTIONS')
  expect(preflight.status).toBe(204)
  expect(preflight.headers.toJSON()).toMatchObject({
    'access-control-allow-origin': '*',
    'access-control-allow-methods': 'GET, HEAD',
  })
  expect((await get('/api/posts', asking('POST'), 'OPTIONS')).status).toBe(405)

  const { headers } = await get('/api/posts')
  const answers = await Promise.all([
    get('/api/posts'),
    get('/api/posts', { 'if-none-match': headers.get('etag') }),
    get('/api/posts/missing'),
    get('/api/posts/%zz'),
    get(`/api/posts?q=${'x'.repeat(9000)}`),
    get('/api/posts', {}, 'POST'),
    get('/media/a/film.mp4'),
  ])
  expect(answers.map(({ status }) => status)).toEqual([200, 304, 404, 400, 414, 405, 200])
  for (const answer of answers) {
    expect(answer.headers.toJSON()).toMatchObject({
      'access-control-allow-origin': '*',
      'access-control-expose-headers': '*',
    })
    await answer.bytes()
  }
})

test('no header shapes a URL or a cache entry', async () => {
  const forged = {
    host: 'forged.test',
    'x-forwarded-host': 'forged.test',
    'x-forwarded-proto': 'ftp',
  }
  for (const address of ['/pages/4', '/api/posts?page=4', '/sitemap.xml', '/atom.xml']) {
    const body = await text(address, forged)
    expect(body).toContain('https://example.com/')
    expect(body).not.toContain('forged.test')
  }
  expect((await get('/2', { host: 'forged.test/pages' })).status).toBe(400)
})

test('many requests for one page, junk parameters and all, cause one render', async () => {
  await Bun.sleep(300)
  await Promise.all(Array.from({ length: 40 }, (_, index) => text(`/pages/3?utm=${index}`)))
  const lines = await logged('/pages/3', 40)
  expect(lines.filter(({ cache }) => cache === 'miss')).toHaveLength(1)
  expect(lines[0]).toMatchObject({ method: 'GET', status: 200, ms: expect.any(Number) })
})

test.each([
  [`UPDATE posts SET title = 'Retitled' WHERE id = 60`, 'Retitled'],
  [`UPDATE tags SET name = 'Renamed'`, 'Renamed'],
  [`UPDATE sites SET title = 'Rebranded'`, 'Rebranded'],
  [
    `INSERT INTO posts (slug, title, status, published_at) VALUES ('due', 'Now due', 'published', now() + '1 s')`,
    'Now due',
  ],
])('a cached page follows: %s', async (statement, words) => {
  expect(await text('/')).not.toContain(words)
  await site.db.query(statement)
  await eventually(async () => expect(await text('/')).toContain(words))
})
