import { afterAll, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { watchTables } from '#tests/database/access/scene.ts'
import { png } from '#tests/database/editing/desk.ts'
import { PASSWORD, signedIn } from '#tests/support/accounts.ts'
import { eventually } from '#tests/support/eventually.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'
import { BOOKKEEPING, badText, forAll, safeAnswer } from './safety.ts'

const folder = scratch({
  'site.yml': 'comments: true\n',
  'first.md': markdown({ title: 'First', date: '2024-01-01' }),
})
const site = await startSite({ folder: folder.root, env: { CLIENT_IP_HEADER: 'x-real-ip' } })
afterAll(() => site.stop().then(folder[Symbol.dispose]))

const admin = await signedIn(site)
const stored = await watchTables(site.db, BOOKKEEPING)
const escaped = badText.map((text) => encodeURIComponent(text.toWellFormed()))
const inAddress = fc.oneof({ arbitrary: escaped, weight: 4 }, fc.constantFrom('%zz', '%ed%a0%80'))
const oftenGood = (good, bad = badText) => fc.oneof({ arbitrary: good, weight: 2 }, bad)
const caller = fc.constantFrom('', admin.cookie)

let sent = 0

/** No limit on rates is to get in the way. */
const newAddress = () => ({ 'x-real-ip': `2001:db8:${++sent}::1` })

/** Sends each request, and gives the statuses that came back. */
async function statusesOf(requests, runs) {
  const statuses = new Set()
  let before = await stored()
  await forAll(requests, runs, async ({ address, method = 'POST', body, ...given }) => {
    const headers = { origin: site.url, ...newAddress(), ...given }
    const { status } = await safeAnswer(site, address, { method, body, headers })
    statuses.add(status)
    const after = await stored()
    if (status >= 400) expect(after).toEqual(before)
    before = after
  })
  return [...statuses]
}

test('uploads that are cut short, damaged, misnamed or empty', async () => {
  const image = () => png(40).then((bytes) => new Bun.Image(bytes))
  const files = [
    await png(40),
    await (await image()).jpeg().bytes(),
    await (await image()).webp().bytes(),
    Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64'),
    Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1e999" viewBox="0 0 0 -1"/>'),
  ]
  const body = fc
    .tuple(fc.constantFrom(...files), fc.nat(60), fc.constantFrom(0, 255))
    .chain(([file, at, byte]) =>
      fc.constantFrom(file, file.slice(0, at), file.slice(0, -at), file.with(at % 42, byte)),
    )
  const extension = fc.constantFrom('.png', '.jpg', '.webp', '.gif', '.svg', '.avif', '.pdf', '')
  const address = fc
    .tuple(fc.oneof(fc.constant('photo'), inAddress), extension)
    .map((name) => `/admin/uploads?name=${name.join('')}`)
  const cookie = oftenGood(fc.constant(admin.cookie), caller)
  expect(await statusesOf(fc.record({ address, body, cookie }), 120)).toEqual(
    expect.arrayContaining([200, 401, 422]),
  )
  const cutInHalf = `/admin/uploads?name=${'😀'.repeat(101)}a.txt`
  const init = { method: 'POST', body: 'Notes', headers: { cookie: admin.cookie } }
  expect((await safeAnswer(site, cutInHalf, init)).status).toBe(200)
})

test('comment forms', async () => {
  const fields = fc.record({
    name: oftenGood(fc.constant('Reader')),
    comment: fc.oneof(fc.lorem(), badText),
    website: oftenGood(
      fc.constant(''),
      fc.oneof(
        badText,
        badText.map((text) => `https://a.example/${text}`),
      ),
    ),
    replyTo: oftenGood(fc.constantFrom('', '', '1')),
    ticket: oftenGood(fc.constant('')),
  })
  const asFiles = (fields) => {
    const form = new FormData()
    for (const [name, value] of Object.entries(fields)) form.set(name, new Blob([value]))
    return form
  }
  const request = fc.record({
    address: oftenGood(fc.constant('first'), inAddress).map((slug) => `/posts/${slug}/comments`),
    body: fc.oneof(
      { arbitrary: fields.map((each) => new URLSearchParams(each)), weight: 9 },
      fields.map(asFiles),
    ),
    accept: fc.constantFrom('text/html', 'application/json'),
    cookie: fc.oneof(
      caller,
      inAddress.map((text) => `folio.commenter=${text}`),
    ),
    'sec-fetch-mode': fc.constant('navigate'),
  })
  expect(await statusesOf(request, 150)).toEqual(expect.arrayContaining([202, 400, 403]))
})

const junk = fc.oneof(badText, fc.jsonValue({ maxDepth: 1 }))

test('signing in with a password', async () => {
  const email = fc.oneof(
    junk,
    badText.map((text) => text + admin.email),
    fc.constant(admin.email),
  )
  const fields = fc.record(
    { email, password: junk, callbackURL: junk, rememberMe: junk },
    { requiredKeys: ['email', 'password'] },
  )
  const request = fc.record({
    address: fc.constant('/admin/auth/sign-in/email'),
    body: fields.map((each) => JSON.stringify(each)),
    'content-type': fc.constant('application/json'),
  })
  expect(await statusesOf(request, 40)).toEqual(expect.arrayContaining([400, 401]))
})

test('a sign-in is read as the two fields that the limits count, and no more', async () => {
  const { email } = await signedIn(site)
  const signIn = async (type, fields) => {
    const headers = { origin: site.url, 'content-type': `application/${type}`, ...newAddress() }
    const init = { method: 'POST', headers, body: JSON.stringify(fields) }
    return (await safeAnswer(site, '/admin/auth/sign-in/email', init)).status
  }
  const asForm = `&email=${email}&password=${PASSWORD}&`
  const twoFaced = { email: 'other@example.com', password: PASSWORD, asForm }
  expect(await signIn('x-www-form-urlencoded', twoFaced)).toBe(401)
  expect(await signIn('json', { email: '1:2:3:4:5:6:7:8%a:b', password: PASSWORD })).toBe(400)
  expect(await signIn('json', { email, password: PASSWORD, callbackURL: '/😀' })).toBe(200)
})

test('answers to a passkey’s challenge', async () => {
  const steps = fc.constantFrom(['authenticate', 'authentication'], ['register', 'registration'])
  const response = fc.oneof(junk, fc.record({ id: junk, rawId: junk, type: junk, response: junk }))
  const allButChallenges = await watchTables(site.db, /^(attempts|secrets|verifications)$/)
  const before = await allButChallenges()
  await forAll(fc.tuple(steps, response), 40, async ([[ask, answer], response]) => {
    const asked = await safeAnswer(site, `/admin/auth/passkey/generate-${ask}-options`, {
      headers: { cookie: admin.cookie, ...newAddress() },
    })
    const cookie = `${admin.cookie}; ${asked.headers.get('set-cookie').split(';')[0]}`
    await safeAnswer(site, `/admin/auth/passkey/verify-${answer}`, {
      method: 'POST',
      headers: { cookie, origin: site.url, 'content-type': 'application/json' },
      body: JSON.stringify({ response }),
    })
  })
  expect(await allButChallenges()).toEqual(before)
})

test('the admin’s addresses, and cookies', async () => {
  const page = fc.constantFrom(
    ...['?status=', '?author=', '?q=', '?after=', '?before=', '/posts/', '/uploads/a/'],
    ...['/comments?status=', '/comments?page=', '/comments/feed?secret=', '/preview?secret='],
    ...['/audience?period=', '/audience.csv?period=', '/sign-in?next=', '/set-password?token='],
    ...['/uploads/a/b?secret=', '/people?', '/settings?', '/account?'],
  )
  // The router reads a parameter as JSON where it can.
  const json = fc.constantFrom(
    '{"toString":1}',
    '[{"toString":1}]',
    'null',
    '1e999',
    '"\\ud800"',
    '"\\u0000"',
  )
  const { cookie } = admin
  const badCookie = fc.oneof(
    fc.nat(cookie.length - 10).map((length) => cookie.slice(0, length)),
    inAddress.map((text) => cookie.replace('=', `=${text}`)),
    inAddress.map((text) => `${text}; folio.session_data=${text}; =;; ${cookie}`),
  )
  const request = fc.record({
    method: fc.constant('GET'),
    address: fc
      .tuple(page, fc.oneof(inAddress, json.map(encodeURIComponent)))
      .map((parts) => `/admin${parts.join('')}`),
    cookie: oftenGood(fc.constant(cookie), badCookie),
  })
  const before = await stored()
  expect(await statusesOf(request, 200)).toEqual(expect.arrayContaining([200, 307, 400, 404]))
  expect(await stored()).toEqual(before)
})

test('beacons, none of which keeps a good one from being counted', async () => {
  const send = (fields, agent) =>
    safeAnswer(site, '/api/views', {
      method: 'POST',
      body: new URLSearchParams(fields),
      headers: { 'user-agent': agent },
    })
  const { id } = await site.db.prisma.post.findFirst()
  const from = fc.oneof(
    badText,
    badText.map((text) => `https://${text}.example/`),
  )
  const post = fc.oneof(fc.constantFrom(id, 0, 999_999_999), badText)
  let readers = 0
  await forAll(fc.record({ post, from }), 100, async (fields) => {
    if (fields.post === id) readers++
    expect([204, 400]).toContain((await send(fields, `Reader ${readers}`)).status)
  })
  expect(readers).toBeGreaterThan(5)
  await eventually(async () =>
    expect(await site.db.query('SELECT DISTINCT post_id, views FROM view_counts')).toEqual([
      { post_id: id, views: readers },
    ]),
  )
})
