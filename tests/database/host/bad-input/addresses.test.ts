import { afterAll, expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { packageRoot } from '#app/installation.ts'
import { encodeCursor } from '#app/pagination/cursor.ts'
import { watchTables } from '#tests/database/access/scene.ts'
import { signedIn } from '#tests/support/accounts.ts'
import { serverFunctions } from '#tests/support/functions.ts'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'
import { BOOKKEEPING, safeAnswer } from './safety.ts'

const site = await startSite()
afterAll(() => site.stop())
await insertPosts(site.db, 30)

const { end_cursor: cursor } = (await (await fetch(`${site.url}/api/posts`)).json()).meta
const routeTree = readFileSync(join(packageRoot, 'app/route-tree.gen.ts'), 'utf8')
const routes = [...new Set(Array.from(routeTree.matchAll(/fullPath: '(.*)'/g), ([, path]) => path))]
const functions = serverFunctions.filter(({ isPrivate }) => !isPrivate).map(({ id }) => id)

const forged = [
  [0, new Date(8.64e15), 1],
  [0, new Date('0001-01-01Z'), 2 ** 31 - 1],
  [0, new Date(0), 2 ** 53],
  ['x', null],
].flatMap((key) => [encodeCursor(key, 'date'), encodeCursor(key, 'score')])

const value = fc.oneof(
  fc.constantFrom(
    '1',
    '2',
    '01',
    '2020',
    '0001',
    '9999',
    '12',
    'cpp',
    'editors',
    'post-1',
    'posts-1',
    cursor,
  ),
  fc.constantFrom(
    '',
    '0',
    '-1',
    '1.5',
    '1e3',
    'NaN',
    '2147483648',
    '9999999999',
    '9'.repeat(400),
    'null',
    '[]',
  ),
  fc.constantFrom(
    '%00',
    'a%00b',
    '%',
    '%zz',
    '%25',
    '%2500',
    '%c0%af',
    '%ed%a0%80',
    '%0d%0aX:1',
    '%5c',
    '%27',
  ),
  fc.constantFrom(
    '..%2f..%2fpackage.json',
    '%2e%2e/.env',
    '__proto__',
    'constructor',
    'a+'.repeat(1500),
    'x'.repeat(9000),
  ),
  fc.constantFrom(...forged),
  fc.nat(cursor.length).map((length) => cursor.slice(0, length)),
  fc.string({ unit: 'grapheme' }).map(encodeURIComponent),
)
const name = fc.constantFrom(
  'page',
  'per_page',
  'after',
  'before',
  'q',
  'tag',
  'author',
  'order',
  'p',
  '__proto__',
)
const query = fc
  .array(fc.tuple(name, value), { maxLength: 3 })
  .map((pairs) => pairs.map((pair) => pair.join('=')).join('&'))

const expectSafeAnswer = async (address, init) => (await safeAnswer(site, address, init)).status

test('no URL of any route gives a server error or shows the inside', async () => {
  expect(routes.length).toBeGreaterThan(25)
  const address = fc
    .tuple(
      fc.constantFrom(...routes, '/$', '/assets/$', '//$'),
      fc.array(value, { minLength: 3, maxLength: 3 }),
      query,
    )
    .map(([route, values, search]) => {
      const unused = [...values]
      return `${route.replace(/\{?\$\w*\}?/g, () => unused.pop())}?${search}`
    })
  await fc.assert(
    fc.asyncProperty(address, async (address) => void (await expectSafeAnswer(address))),
    { seed: 6, numRuns: 1200 },
  )
})

/** A value as Start's serialiser writes it. */
function serialised(value, ids = { next: 0 }) {
  if (typeof value === 'number') return { t: 0, s: value }
  if (typeof value === 'string') return { t: 1, s: value }
  const [i, k] = [ids.next++, Object.keys(value)]
  return { t: 10, i, p: { k, v: k.map((key) => serialised(value[key], ids)) }, o: 0 }
}

test('nor does any call of a server function', async () => {
  expect(functions).not.toBeEmpty()
  const text = value.map((encoded) => unescape(encoded).slice(0, 500))
  const number = fc.constantFrom(0, 1, 12, 13, 2020, 9999, 1.5, -1, 1e300)
  const kind = fc.constantFrom('all', 'tag', 'author', 'month', 'other')
  const list = fc.record({ kind, slug: text, year: number, month: number })
  const data = fc.record(
    { list, kind, page: fc.oneof(text, number), after: text, before: text, slug: text, q: text },
    { requiredKeys: ['list'] },
  )
  const call = data.map((data) =>
    encodeURIComponent(JSON.stringify({ t: serialised({ data }), f: 127, m: [] })),
  )
  const statuses = new Set()
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...functions, 'unknown'),
      fc.oneof({ arbitrary: call, weight: 4 }, value, fc.json().map(encodeURIComponent)),
      async (id, payload) =>
        void statuses.add(await expectSafeAnswer(`/_serverFn/${id}?payload=${payload}`)),
    ),
    { seed: 6, numRuns: 600 },
  )
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400]))
})

/** From an account, any bytes are a good attachment, and renewing a feed reads no input. */
const TAKES_ANY_BODY = /^\/admin\/uploads\/?$|_renewCommentFeed_/

test('nor does any body or cookie, and nothing of them is stored', async () => {
  const { cookie } = await signedIn(site)
  const writes = [
    ...serverFunctions
      .filter(({ method }) => method === 'POST')
      .map(({ id }) => `/_serverFn/${id}`),
    ...routes.filter((route) => /^\/(admin|api|posts)/.test(route)),
    '/admin/auth/sign-in/email',
  ].map((route) => route.replace(/\$\w*/g, 'post-1'))
  const request = fc.record({
    address: fc.constantFrom(...writes),
    cookie: fc.oneof(
      fc.constant(cookie),
      fc.nat(cookie.length - 10).map((length) => cookie.slice(0, length)),
      value.map((text) => `folio.session_token=${text.slice(0, 500)}`),
    ),
    type: fc.constantFrom(
      'application/json',
      'application/x-www-form-urlencoded',
      'multipart/form-data; boundary=x',
      'text/plain',
    ),
    body: fc.oneof(query, fc.json(), fc.uint8Array()),
  })
  const stored = await watchTables(site.db, BOOKKEEPING)
  const before = await stored()
  const statuses = new Set()
  await fc.assert(
    fc.asyncProperty(request, async ({ address, cookie: sent, type, body }) => {
      fc.pre(sent !== cookie || !TAKES_ANY_BODY.test(address))
      const headers = {
        cookie: sent,
        'content-type': type,
        origin: site.url,
        'x-tsr-serverfn': 'true',
      }
      statuses.add(await expectSafeAnswer(address, { method: 'POST', headers, body }))
    }),
    { seed: 6, numRuns: 400 },
  )
  expect([...statuses]).toEqual(expect.arrayContaining([400, 405]))
  expect(await stored()).toEqual(before)
})
