import { afterAll, expect, test } from 'bun:test'
import { connect, createServer } from 'node:net'
import { migrations } from '#app/database/migrate.ts'
import { signedIn } from '#tests/support/accounts.ts'
import { createDatabase } from '#tests/support/database.ts'
import { eventually } from '#tests/support/eventually.ts'
import { launchFolio, runFolio, serve } from '#tests/support/folio.ts'
import { call } from '#tests/support/functions.ts'
import { lock, WAITING } from '#tests/support/lock.ts'
import { ownCluster } from '#tests/support/own-cluster.ts'
import { insertPosts } from '#tests/support/rows.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

const blog = scratch({ 'first.md': markdown({ title: 'First', date: '2024-01-01' }) })
afterAll(() => blog[Symbol.dispose]())

const statusOf = async (server, address) => (await fetch(server.url + address)).status

async function running(env) {
  const server = await serve({ POSTS_DIR: blog.root, ...env })
  return { ...server, [Symbol.asyncDispose]: server.stop }
}

async function disposableSite() {
  const site = await startSite({ folder: blog.root })
  return { ...site, [Symbol.asyncDispose]: site.stop }
}

async function expectOutage(server, restore) {
  expect(await statusOf(server, '/healthz')).toBe(503)
  const page = await fetch(`${server.url}/posts/first`)
  expect([page.status, page.headers.get('retry-after')]).toEqual([503, '2'])
  expect(await page.text()).toContain('Try again in a moment')
  expect((await (await fetch(`${server.url}/api/posts`)).json()).error.code).toBe('unavailable')
  expect(await (await fetch(`${server.url}/`)).text()).toContain('First')

  await restore()
  await eventually(async () => expect(await statusOf(server, '/posts/first')).toBe(200))
  expect(await statusOf(server, '/healthz')).toBe(200)
}

test('the database stops and comes back', async () => {
  using folder = scratch()
  using cluster = await ownCluster(folder.path('postgres'))
  await using server = await running({ DATABASE_URL: cluster.url })
  expect(await statusOf(server, '/')).toBe(200)
  cluster.stop()
  await expectOutage(server, cluster.start)
})

test('a database that hangs meets a timeout', async () => {
  const db = await createDatabase()
  const url = new URL(db.url)
  const port = Number(url.port)
  let isHanging = false
  const wire = createServer((client) => {
    const database = connect(port, '127.0.0.1')
    for (const [from, to] of [
      [client, database],
      [database, client],
    ]) {
      from.on('data', (bytes) => isHanging || to.write(bytes))
      from.on('close', () => to.destroy()).on('error', () => {})
    }
  })
  await new Promise((listening) => wire.listen(0, '127.0.0.1', listening))
  url.port = wire.address().port
  {
    await using server = await running({ DATABASE_URL: url.href })
    expect(await statusOf(server, '/')).toBe(200)
    isHanging = true
    expect(await Promise.all([statusOf(server, '/tags'), statusOf(server, '/')])).toEqual([
      503, 200,
    ])
    await expectOutage(server, () => {
      isHanging = false
    })
  }
  wire.close()
  await db.drop()
})

test('a query that times out is stopped in the database too', async () => {
  await using site = await disposableSite()
  const held = await lock(site.db, 'LOCK posts')
  const page = statusOf(site, '/posts/first')
  await held.awaitedBy(1)
  expect(await page).toBe(503)
  await eventually(async () => expect(await site.db.query(WAITING)).toEqual([]))
  await held.release()
})

test('a query that fails in the middle of a page gives a 503 that tells nothing and is not kept', async () => {
  await using site = await disposableSite()
  await site.db.query('ALTER FUNCTION post_summaries RENAME TO mislaid')
  for (const address of ['/', '/pages/1', '/posts/first', '/rss.xml']) {
    const response = await fetch(site.url + address)
    expect([response.status, response.headers.get('retry-after')]).toEqual([503, '2'])
    expect(await response.text()).not.toMatch(/post_summaries|prisma/i)
  }
  await site.db.query('ALTER FUNCTION mislaid RENAME TO post_summaries')
  expect(await statusOf(site, '/')).toBe(200)
})

test('a seed that is killed half way changes nothing, and the next one works', async () => {
  await using site = await disposableSite()
  const total = async () => (await (await fetch(`${site.url}/api/posts`)).json()).meta.total
  const held = await lock(site.db, 'LOCK post_tags IN SHARE MODE')
  const seed = launchFolio(['seed', blog.root, '--demo=50'], { DATABASE_URL: site.db.url })
  await held.awaitedBy(1)
  expect(await total()).toBe(1)
  await seed.stop('SIGKILL')
  await held.release()
  expect(await site.db.query('SELECT slug FROM posts')).toEqual([{ slug: 'first' }])

  expect((await site.seed(blog.root, '--demo=50')).exitCode).toBe(0)
  await eventually(async () => expect(await total()).toBe(51))
})

test('SIGTERM finishes the requests in flight', async () => {
  await using site = await disposableSite()
  const held = await lock(site.db, 'LOCK posts')
  const page = fetch(`${site.url}/posts/first`)
  await held.awaitedBy(1)
  const stopped = site.server.stop()
  await eventually(() =>
    expect(fetch(`${site.url}/favicon.svg`, { keepalive: false })).rejects.toThrow(),
  )
  await held.release()
  expect(await (await page).text()).toContain('Some words.')
  expect((await stopped).exitCode).toBe(0)
})

test('more load than can be rendered is turned away, not queued', async () => {
  await using site = await disposableSite()
  expect(await statusOf(site, '/')).toBe(200)
  const held = await lock(site.db, 'LOCK posts')
  // Raw sockets, as `fetch` has a queue of its own.
  const answers = Array.from(
    { length: 470 },
    (_, index) =>
      new Promise((answered, failed) => {
        const socket = connect(site.server.port, '127.0.0.1').on('error', failed)
        socket.write(`GET /api/posts?n=${index} HTTP/1.1\r\nHost: localhost\r\n\r\n`)
        socket.once('data', (bytes) => {
          answered(bytes.toString())
          socket.destroy()
        })
      }),
  )
  expect(await Promise.race(answers)).toMatch(/^HTTP\/1.1 503.*retry-after: 2/is)
  await held.release()
  const statuses = new Set((await Promise.all(answers)).map((answer) => answer.slice(9, 12)))
  expect([...statuses].sort()).toEqual(['200', '503'])
})

test('a crowd at a preview link holds up nobody who is signed in', async () => {
  await using site = await disposableSite()
  const account = await signedIn(site)
  const held = await lock(site.db, 'LOCK preview_links')
  const crowd = Array.from({ length: 40 }, () => statusOf(site, '/admin/preview?secret=none'))
  // Prisma may join the crowd's queries into one, so only a refusal shows that its gate is full.
  expect(await Promise.race(crowd)).toBe(503)
  const { status } = await call(site, 'changeName', { name: 'Busy' }, account)
  await held.release()
  await Promise.all(crowd)
  expect(status).toBe(200)
})

test('two servers that start together run pending migrations once', async () => {
  const db = await createDatabase({ migrated: false })
  const held = await lock(db, 'SELECT pg_advisory_xact_lock(72707369)')
  const starting = [1, 2].map(() => running({ DATABASE_URL: db.url }))
  await held.awaitedBy(2)
  await held.release()
  const servers = await Promise.all(starting)
  const outputs = await Promise.all(servers.map(async (server) => (await server.stop()).output))
  expect(outputs.filter((output) => output.includes('Migrated'))).toHaveLength(1)
  expect(await db.query('SELECT FROM _prisma_migrations')).toHaveLength(migrations.length)
  await db.drop()
})

test('posts stored before the last migration are all there after it', async () => {
  const db = await createDatabase({ migrated: false })
  await db.query(`CREATE TABLE _prisma_migrations (
    id text, checksum text, migration_name text, finished_at timestamptz, rolled_back_at timestamptz,
    applied_steps_count int)`)
  for (const { name, sql } of migrations.slice(0, -1)) {
    await db.query(sql)
    await db.query(`INSERT INTO _prisma_migrations VALUES ($1, '', $1, now())`, [name])
  }
  await db.query(`INSERT INTO sites VALUES (1, 'Folio', '', NULL, 'en', 'UTC', 10, '[]')`)
  await insertPosts(db, 300)
  {
    await using server = await running({ DATABASE_URL: db.url })
    expect(server.output()).toContain('Migrated')
    const { data, meta } = await (await fetch(`${server.url}/api/posts?page=30`)).json()
    expect([meta.total, data[4]]).toMatchObject([
      300,
      { slug: 'post-6', tags: [{ name: 'C++' }], authors: [{ name: 'Editors' }] },
    ])
  }
  await db.drop()
})

test('a database newer than the code is refused by name', async () => {
  const db = await createDatabase()
  await db.query(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES ('x', 'x', '20990101000000_comments', now())`)
  expect(await runFolio(['seed', blog.root], { DATABASE_URL: db.url })).toEqual({
    exitCode: 1,
    output: expect.stringMatching(/^The database is newer .*20990101000000_comments.*\n$/),
  })
  await expect(running({ DATABASE_URL: db.url })).rejects.toThrow('20990101000000_comments')
  await db.drop()
})
