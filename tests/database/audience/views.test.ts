import { afterAll, beforeEach, expect, test } from 'bun:test'
import { dateOf, today } from '#app/audience/days.ts'
import { MOST_SITES, storeViews } from '#app/audience/store.ts'
import { signedIn } from '#tests/support/accounts.ts'
import { eventually } from '#tests/support/eventually.ts'
import { serve } from '#tests/support/folio.ts'
import { call } from '#tests/support/functions.ts'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'

const env = { CLIENT_IP_HEADER: 'x-real-ip' }
const site = await startSite({ env })
const { db } = site
afterAll(site.stop)

const [admin, author] = [await signedIn(site), await signedIn(site, 'author')]
// It is about noon there, so no test runs over midnight.
const hours = new Date().getUTCHours() - 12
const zone = `Etc/GMT${hours < 0 ? '' : '+'}${hours}`
const day = today(zone)
await insertPosts(db, 5)
await db.query(`UPDATE sites SET timezone = '${zone}';
  UPDATE posts SET owner_id = '${author.id}' WHERE id = 2;
  UPDATE posts SET status = 'draft' WHERE id = 4;
  UPDATE posts SET published_at = now() + interval '1 day' WHERE id = 5`)

beforeEach(() => db.query('TRUNCATE view_counts, view_sources, view_marks'))

const view = (post, { server = site, from = '', ...headers } = {}) =>
  fetch(`${server.url}/api/views`, {
    method: 'POST',
    body: new URLSearchParams({ post, from }),
    headers,
  })

const report = async (period = 'month', account = admin) =>
  (await call(site, 'getAudience', period, account)).result
const viewsBy = (rows, key) => Object.fromEntries(rows.map((row) => [row[key], row.views]))
const expectCounts = (counts) =>
  eventually(async () => expect(viewsBy((await report()).posts, 'slug')).toEqual(counts))
const store = (day, postId, count, siteOf = () => '') =>
  storeViews(
    db.prisma,
    day,
    Array.from({ length: count }, (_, at) => ({ postId, reader: `${at}`, site: siteOf(at) })),
  )

test('servers add up, count a reader once between them, and write what is left as they stop', async () => {
  const server = await serve({ ...env, DATABASE_URL: db.url })
  for (const address of ['203.0.113.1', '203.0.113.2']) await view(1, { 'x-real-ip': address })
  await expectCounts({ 'post-1': 2 })

  await view(1, { server, 'x-real-ip': '203.0.113.2' })
  await view(1, { server, 'x-real-ip': '203.0.113.2', 'user-agent': 'Another browser' })
  const response = await view(2, { server, 'x-real-ip': '203.0.113.2' })
  await server.stop()
  expect(viewsBy((await report()).posts, 'slug')).toEqual({ 'post-1': 3, 'post-2': 1 })
  expect([response.status, response.headers.has('set-cookie')]).toEqual([204, false])
})

test('a crawler, a prefetch, and a post that is hidden or made up leave nothing behind', async () => {
  await view(1, { 'user-agent': 'Mozilla/5.0 (compatible; Googlebot/2.1)' })
  await view(1, { 'sec-purpose': 'prefetch;prerender' })
  await fetch(`${site.url}/posts/post-1`)
  for (const post of [4, 5, 999]) expect((await view(post)).status).toBe(204)
  for (const post of ['post-1', '', '-1', '9999999999']) expect((await view(post)).status).toBe(400)
  await view(3, { 'user-agent': 'Mozilla/5.0 (Linux; Android 13; CUBOT KingKong 9)' })
  await expectCounts({ 'post-3': 1 })
  expect(await db.prisma.viewMark.count()).toBe(1)
})

test('a referrer is kept as its site alone', async () => {
  const referrers = [
    'https://www.example.com/a?secret',
    'http://EXAMPLE.com./',
    `${site.url}/`,
    'javascript:1',
    '\0',
  ]
  for (const [at, from] of referrers.entries())
    await view(1, { from, 'user-agent': `Browser ${at}` })
  await expectCounts({ 'post-1': 5 })
  expect(viewsBy((await report()).sites, 'name')).toEqual({
    'Direct, or within the site': 3,
    'example.com': 2,
  })
})

test('made-up referrers share one row, and a site that has its own keeps it', async () => {
  await store(day, 1, MOST_SITES + 50, (at) => (at < 5 ? 'known.example' : `${at}.example`))
  await store(day, 3, 200, (at) => (at < 1 ? 'known.example' : `${at}.other.example`))
  const sites = viewsBy(await db.prisma.viewSource.findMany(), 'site')
  expect(Object.keys(sites)).toHaveLength(MOST_SITES + 1)
  expect(sites).toMatchObject({ 'known.example': 6, '*': 46 + 199 })
})

test("each period sums its own days, and a day's marks and key go with it", async () => {
  const ages = [400, 365, 364, 90, 89, 30, 29, 7, 6, 0]
  for (const age of ages) await store(day - age, 1, 2)
  for (const [period, length] of Object.entries({
    week: 7,
    month: 30,
    quarter: 90,
    year: 365,
    all: 401,
  })) {
    const { days, posts, sites } = await report(period)
    const within = ages.filter((age) => age < length)
    expect(days).toHaveLength(length)
    expect(days.filter(({ views }) => views)).toEqual(
      within.map((age) => ({ date: dateOf(day - age), views: 2 })),
    )
    expect([posts[0].views, sites[0].views]).toEqual([within.length * 2, within.length * 2])
  }
  expect(await db.prisma.viewMark.count()).toBe(2)
  expect(await db.query(`SELECT name FROM secrets WHERE name LIKE 'views%'`)).toEqual([
    { name: `views ${day}` },
  ])
})

test('an author sees the views of their own posts alone, on the page and in the file', async () => {
  await store(day, 1, 5, () => 'theirs.example')
  await store(day, 2, 3, () => 'mine.example')
  const { days, posts, sites } = await report('week', author)
  expect([days.at(-1).views, posts.length, sites.length]).toEqual([3, 1, 1])
  const csv = await fetch(`${site.url}/admin/audience.csv?period=week`, {
    headers: { cookie: author.cookie },
  })
  expect(await csv.text()).toEndWith(
    `day,"${dateOf(day)}","",3\r\npost,"Post 2","/posts/post-2",3\r\nsite,"mine.example","",3\r\n`,
  )
})

test('counting neither changes the stamp nor waits for a seed', async () => {
  const stamp = await db.prisma.revision.findFirst()
  await store(day, 1, 1)
  expect(await db.prisma.revision.findFirst()).toEqual(stamp)
  await db.prisma.$transaction(async (seed) => {
    await seed.post.updateMany({ data: { excerpt: 'Being seeded.' } })
    await store(day, 3, 1)
  })
  await expectCounts({ 'post-1': 1, 'post-3': 1 })
})

test('with `views: off`, or a database that is read-only, pages are served and nothing is counted', async () => {
  const readOnly = `${db.url}?options=${encodeURIComponent('-c default_transaction_read_only=on')}`
  for (const [views, url] of [
    ['off', db.url],
    ['private', readOnly],
  ]) {
    await db.query('UPDATE sites SET views = $1', [views])
    const server = await serve({ DATABASE_URL: url })
    expect((await view(1, { server })).status).toBe(204)
    expect((await fetch(`${server.url}/posts/post-1`)).status).toBe(200)
    expect((await server.stop()).output).not.toContain('"error"')
  }
  expect(await db.prisma.viewCount.count()).toBe(0)
}, 20_000)

test('readers see counts only with `views: public`, and a new view empties no cache', async () => {
  const page = async (path) => (await fetch(site.url + path)).text()
  await store(day, 1, 1200)
  await store(day, 2, 7)
  await store(day, 3, 9)
  expect(await page('/posts/post-1')).not.toContain('1,200 views')
  expect((await call(site, 'getViewCount', { slug: 'post-1' })).result).toBeNull()
  expect((await call(site, 'getMostRead')).result).toEqual([])

  await db.query(
    `UPDATE sites SET views = 'public'; UPDATE posts SET status = 'draft' WHERE id = 3`,
  )
  await eventually(async () => expect(await page('/posts/post-1')).toContain('1,200 views'))
  expect(await page('/archive')).toMatch(/Most read<.*Post 1<.*1,200 views.*Post 2<.*7 views/)
  expect(await page('/archive')).not.toContain('Post 3')

  await store(day, 1, 1201)
  await Bun.sleep(300)
  expect(await page('/posts/post-1')).toContain('1,200 views')
  await eventually(async () => expect(await page('/posts/post-1')).toContain('1,201 views'))
})
