import { afterAll, expect, test } from 'bun:test'
import { clientAddress } from '#app/host/client-address.ts'
import { createHandler } from '#app/host/handler.ts'
import { readSettings } from '#app/settings.server.ts'

/** The real host before an app that repeats what reached it, and would have it kept and shared. */
const seen = []
let pause = null
const app = {
  scriptMark: 'MARK',
  SIGNED_OUT: 'Signed out.',
  lastPhrasebook: () => undefined,
  currentState: async () => ({ stamp: 'one', turn: 0, scopes: [] }),
  hasHandler: (method, path) => method === 'POST' && path === '/comment',
  isSignedIn: async (headers) => headers.get('cookie') === 'session',
  default: {
    async fetch(request) {
      seen.push(request.url)
      if (request.url.includes('slow')) await pause.promise
      const { url, headers } = request
      const body = { url, ...headers.toJSON(), length: (await request.bytes()).length }
      return Response.json(body, {
        headers: {
          'cache-control': 'public',
          'set-cookie': 'a=1',
          'access-control-allow-origin': '*',
        },
      })
    },
  },
}
const SITE = 'http://localhost:3000'
const handle = createHandler(app, new Map(), readSettings({ CLIENT_IP_HEADER: 'X-Forwarded-For' }))
const server = Bun.serve({
  hostname: '127.0.0.1',
  port: 0,
  fetch: async (request, server) => (await handle(request, server)).response,
})
afterAll(() => server.stop(true))

const send = (method, path, headers = {}, body = undefined) =>
  fetch(server.url.origin + path, { method, headers, body })

test.each([
  ['GET', '/admin?status=draft'],
  ['GET', '/Admin/people'],
  ['GET', '/%61dmin/people'],
  ['GET', '/_serverFn/private_list?payload=1'],
  ['GET', '/_serverFn/undeclared'],
  ['DELETE', '/admin/posts/1'],
  ['POST', '/comment'],
])('%s %s is private', async (method, path) => {
  for (const cookie of ['first', 'second']) {
    const response = await send(method, path, { cookie })
    expect(await response.json()).toMatchObject({ url: SITE + path, cookie })
    expect(response.headers.toJSON()).toMatchObject({ 'cache-control': 'no-store' })
    expect(response.headers.getSetCookie()).toEqual(['a=1'])
    expect(response.headers.get('access-control-allow-origin')).toBeNull()
  }
})

test.each(['/', '/administrivia', '/comment', '/_serverFn/public_site'])(
  'GET %s is public: no cookie goes in or out',
  async (path) => {
    const response = await send('GET', path, { cookie: 'first' })
    expect(await response.json()).not.toHaveProperty('cookie')
    expect(response.headers.getSetCookie()).toEqual([])
    expect((await send('PUT', path)).status).toBe(405)
  },
)

test.each([
  [{}, null],
  [{ origin: SITE, 'sec-fetch-site': 'same-origin' }, null],
  [{ origin: 'http://127.0.0.1:3000', 'sec-fetch-site': 'same-origin' }, null],
  [{ origin: 'null', 'sec-fetch-site': 'same-origin' }, null],
  [{ origin: 'null' }, /sent from null/],
  [{ origin: 'http://localhost:3001' }, /SITE_URL/],
  [{ origin: 'http://localhost.a.test:3000' }, /SITE_URL/],
  [{ origin: 'https://blog.test', 'sec-fetch-site': 'same-origin' }, /blog.test.*SITE_URL/],
  [{ origin: 'http://127.0.0.1:3000', 'sec-fetch-site': 'cross-site' }, /another site/],
  [{ 'sec-fetch-site': 'same-site' }, /another site/],
])('a write with %j is refused with %p', async (headers, refusal) => {
  const response = await send('POST', '/comment', headers)
  const { origin, error } = await response.json()
  expect(response.status).toBe(refusal ? 403 : 200)
  if (refusal) expect(error.message).toMatch(refusal)
  else expect(origin).toBe(headers.origin && SITE)
})

const MB = 2 ** 20

test.each([
  ['/comment', 'session', 64 * 1024, 200, 'length":65536'],
  ['/comment', 'session', 64 * 1024 + 1, 413, '64 kB'],
  ['/admin/auth/sign-in', 'session', MB, 413, '64 kB'],
  ['/_serverFn/private_save', 'session', 8 * MB, 200, `length":${8 * MB}`],
  ['/_serverFn/private_save', 'session', 25 * MB, 413, /^A text may be 8 MB/],
  ['/_serverFn/private_save', 'stale', MB, 401, /^Signed out\.$/],
  ['/_serverFn/private_save', 'stale', 100, 200, 'length":100'],
  ['/admin/uploads', 'session', 30 * MB, 200, `length":${30 * MB}`],
  ['/admin/uploads', 'session', 102 * MB, 413, '100 MB'],
  ['/admin/uploads', 'stale', MB, 401, 'signed_out'],
])('%s with a %s cookie and %d bytes gets %d', async (path, cookie, length, status, words) => {
  const bytes = new Uint8Array(length)
  const inChunks = new ReadableStream({
    pull(controller) {
      controller.enqueue(bytes)
      controller.close()
    },
  })
  for (const body of [bytes, inChunks]) {
    const response = await send('POST', path, { cookie }, body)
    expect(await response.text()).toMatch(words)
    expect(response.status).toBe(status)
  }
})

test('a crowd of visitors or of admins is bounded, and holds up nobody else', async () => {
  const signedIn = { cookie: 'session' }
  for (const [path, headers, atOnce, other] of [
    ['/comment?slow', signedIn, 8, '/admin'],
    ['/admin/preview?slow', {}, 8, '/admin'],
    ['/admin?slow', signedIn, 16, '/comment'],
  ]) {
    pause = Promise.withResolvers()
    const crowd = Array.from({ length: 40 }, () => send('POST', path, headers))
    const admitted = () => seen.filter((url) => url === SITE + path).length
    while (admitted() < atOnce) await Bun.sleep(5)
    expect((await send('GET', `/page-${atOnce}`)).status).toBe(200)
    expect((await send('POST', other, signedIn)).status).toBe(200)
    expect(admitted()).toBe(atOnce)
    pause.resolve()
    await Promise.all(crowd)
  }
})

test("the app learns the reader's address from the host, whatever the reader claims", async () => {
  const named = async (headers) =>
    (await (await send('GET', '/admin', headers)).json())['x-folio-client']
  expect(await named({ 'x-folio-client': '192.0.2.1' })).toBe('127.0.0.1')
  expect(await named({ 'x-forwarded-for': '192.0.2.1, 192.0.2.2' })).toBe('192.0.2.2')
})

test.each([
  ['192.0.2.7:4711', '192.0.2.7'],
  ['2001:DB8::1', '2001:db8::1'],
  ['[2001:db8::1]:4711', '2001:db8::1'],
  ['for=192.0.2.1, for="[2001:db8::1]:4711";proto=https', '2001:db8::1'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['192.0.2.7, unknown', '192.0.2.9'],
  ['', '192.0.2.9'],
])("a proxy's %p names %s", (forwarded, address) => {
  expect(clientAddress(forwarded, '::ffff:192.0.2.9')).toBe(address)
})
