import { afterAll, describe, expect, test } from 'bun:test'
import { isSignedOut, permissions } from '#app/accounts/permissions.ts'
import { everyone, removePerson, setRole } from '#app/accounts/roster.ts'
import { PASSWORD, signedIn } from '#tests/support/accounts.ts'
import { createDatabase } from '#tests/support/database.ts'
import { runFolio, serve } from '#tests/support/folio.ts'
import { call } from '#tests/support/functions.ts'
import { startSite } from '#tests/support/site.ts'

const env = { CLIENT_IP_HEADER: 'x-real-ip' }
const site = await startSite({ env })
const { prisma } = site.db
const secure = await serve({ ...env, DATABASE_URL: site.db.url, SITE_URL: 'https://blog.example' })
afterAll(() => secure.stop().then(site.stop))

const user = (...args) =>
  runFolio(['user', ...args], { DATABASE_URL: site.db.url, SITE_URL: site.url })
const tokenIn = (text) => /\/admin\/set-password\?token=(\w+)/.exec(text)[1]
const cookieOf = ({ headers }) => ({
  cookie: headers
    .getSetCookie()
    .map((each) => each.split(';')[0])
    .join('; '),
})
const whoIs = async (session) => (await call(site, 'getAccount', undefined, session)).result
const setPassword = (token, password = PASSWORD) => call(site, 'setPassword', { token, password })

let addresses = 0
const post = (path, body, { server = site, address = `10.0.0.${++addresses}`, cookie = '' } = {}) =>
  fetch(`${server.url}/admin/auth/${path}`, {
    method: 'POST',
    body: JSON.stringify(body),
    headers: {
      'content-type': 'application/json',
      'x-real-ip': address,
      origin: server === secure ? 'https://blog.example' : site.url,
      cookie,
    },
  })
const signIn = (email, password = PASSWORD, from = {}) =>
  post('sign-in/email', { email, password }, from)
const statusesOf = async (calls) => (await Promise.all(calls)).map(({ status }) => status).sort()

test('an author reaches their own, an editor all posts, and an admin people and settings too', () => {
  const reached = (role, reach) =>
    Object.keys(permissions).filter((area) => permissions[area][role] === reach)
  expect(reached('author', 'own')).toEqual(['posts', 'comments', 'views'])
  expect(reached('author', 'all')).toEqual([])
  expect(reached('editor', 'none')).toEqual(['people', 'settings', 'export'])
  expect(reached('admin', 'all')).toEqual(Object.keys(permissions))
})

test('the terminal makes an admin first and authors after, and names each fault', async () => {
  const first = await user('add', ' First@Example.com', '--name', 'Zoë  山田')
  expect(first.output).toContain('first@example.com as an admin')
  const session = cookieOf(await setPassword(tokenIn(first.output)))
  expect(await whoIs(session)).toMatchObject({ name: 'Zoë 山田', role: 'admin' })

  const [, ...faults] = await Promise.all([
    user('add', 'second@example.com'),
    user('add', 'FIRST@example.com'),
    user('add', 'nobody'),
    user('add', 'third@example.com', '--role', 'owner'),
    user('reset', 'third@example.com'),
    user('remove', 'first@example.com'),
  ])
  expect(faults.map(({ exitCode, output }) => `${exitCode} ${output.trim()}`)).toEqual([
    '1 first@example.com already has an account.',
    '1 "nobody" is not an email address.',
    '1 --role takes author, editor, admin, not "owner". See folio --help.',
    '1 There is no account for third@example.com.',
    '1 first@example.com is the last admin. Make another admin first.',
  ])
  expect((await user('list')).output).toBe(
    'first@example.com   admin   Zoë 山田\nsecond@example.com  author  second (no password yet)\n',
  )
}, 30_000)

describe('a link', () => {
  async function linkFor({ email }) {
    const { result } = await call(site, 'renewLink', { email }, await signedIn(site))
    return tokenIn(result.url)
  }

  test('works once, even when used twice at once, and outlasts a short password', async () => {
    const token = await linkFor(await signedIn(site, 'author'))
    expect(JSON.stringify(await prisma.verification.findMany())).not.toContain(token)
    expect((await setPassword(token, 'short')).message).toBe('A password has 10 to 128 characters.')
    expect(await statusesOf([setPassword(token), setPassword(token)])).toEqual([200, 410])
  })

  test('ends when a newer is made, and when it expires', async () => {
    const author = await signedIn(site, 'author')
    const [older, newer] = [await linkFor(author), await linkFor(author)]
    expect(await statusesOf([setPassword(older), setPassword('\0')])).toEqual([410, 410])
    expect((await call(site, 'getLinkHolder', { token: newer })).result).toEqual({
      email: author.email,
    })
    await site.db.query(`UPDATE verifications SET expires_at = expires_at - interval '3 days'`)
    expect((await setPassword(newer)).status).toBe(410)
  })

  test('shuts out the old password and its sessions', async () => {
    const author = await signedIn(site, 'author')
    await setPassword(await linkFor(author), 'another few words')
    expect(await whoIs(author)).toBeNull()
    expect((await signIn(author.email)).status).toBe(401)
  })
})

test('a new role, a new password and a removal hold from the next request', async () => {
  const [admin, other] = [await signedIn(site), await signedIn(site)]
  const { email } = other
  await call(site, 'changeRole', { email, role: 'editor' }, admin)
  expect((await call(site, 'getPeople', undefined, other)).status).toBe(403)

  const here = cookieOf(await signIn(email))
  const change = (currentPassword) =>
    call(site, 'changePassword', { currentPassword, newPassword: 'another few words' }, here)
  expect((await change('a wrong guess')).message).toBe('That is not your current password.')
  const renewed = cookieOf(await change(PASSWORD))
  expect([await whoIs(other), (await whoIs(renewed)).email]).toEqual([null, email])

  const { id } = await prisma.post.create({
    data: { slug: 'kept', title: 'Kept', ownerId: other.id },
  })
  await call(site, 'removePerson', { email }, admin)
  const { message } = await call(site, 'getOwnPasskeys', undefined, renewed)
  expect(isSignedOut(new Error(message))).toBe(true)
  expect(await prisma.post.count({ where: { id } })).toBe(1)
})

test('of admins who all step down at once, one remains', async () => {
  const db = await createDatabase()
  const admins = await Promise.all(Array.from({ length: 6 }, () => signedIn({ db })))
  await Promise.allSettled(
    admins.map(({ email }, at) =>
      at % 2 ? removePerson(db.prisma, email) : setRole(db.prisma, email, 'author'),
    ),
  )
  const left = await everyone(db.prisma).finally(db.drop)
  expect(left.filter(({ role }) => role === 'admin')).toHaveLength(1)
})

describe('signing in', () => {
  test('sets a guarded cookie, which no public page heeds', async () => {
    const { email } = await signedIn(site)
    const response = await signIn(email.toUpperCase())
    expect(response.headers.get('set-cookie')).toMatch(/; HttpOnly; SameSite=Lax$/)
    const overHttps = await signIn(email, PASSWORD, { server: secure })
    expect(overHttps.headers.get('set-cookie')).toMatch(
      /^__Secure-.*; HttpOnly; Secure; SameSite=Lax$/,
    )

    const page = await fetch(site.url, { headers: cookieOf(response) })
    expect(page.headers.has('set-cookie')).toBe(false)
    expect(await page.text()).toBe(await (await fetch(site.url)).text())
  })

  test('answers an unknown account as it does a wrong password', async () => {
    const answer = async (email) => {
      const response = await signIn(email, 'a wrong guess')
      return [response.status, await response.text()]
    }
    expect(await answer('unknown@example.com')).toEqual(await answer((await signedIn(site)).email))
  })

  test('allows an account ten guesses, across addresses and servers, for a while', async () => {
    const { email } = await signedIn(site)
    const guesses = Array.from({ length: 14 }, (_, at) =>
      at % 2
        ? signIn(email, 'a wrong guess')
        : signIn(email.toUpperCase(), 'a wrong guess', { server: secure }),
    )
    expect(await statusesOf(guesses)).toEqual([...Array(10).fill(401), ...Array(4).fill(429)])
    expect((await (await signIn(email)).json()).error.message).toBe(
      'Too many attempts. Try again in 15 minutes.',
    )
    await site.db.query(`UPDATE attempts SET expires_at = expires_at - interval '15 minutes'`)
    expect((await signIn(email)).status).toBe(200)
  }, 30_000)

  test('allows an address twenty, and does not hold them against its neighbour behind a proxy', async () => {
    const guesses = Array.from({ length: 22 }, (_, at) =>
      signIn(`guess ${at}`, PASSWORD, {
        address: `2001:db8::${at + 1}`,
        server: at % 2 ? site : secure,
      }),
    )
    expect(await statusesOf(guesses)).toEqual([...Array(20).fill(400), 429, 429])
    const { email } = await signedIn(site)
    expect((await signIn(email, PASSWORD, { address: '2001:db8:0:1::1' })).status).toBe(200)
    expect(JSON.stringify(await site.db.query('SELECT * FROM attempts, sessions'))).not.toContain(
      '2001:db8',
    )
  })
})

test.each([
  'sign-up/email',
  'update-user',
  'delete-user',
  'change-password',
  'request-password-reset',
  'verify-password',
  'sign-in/email/',
])("better-auth's own %s is not served", async (path) => {
  const { email, cookie } = await signedIn(site)
  expect((await post(path, { email, password: PASSWORD, name: 'A' }, { cookie })).status).toBe(404)
})
