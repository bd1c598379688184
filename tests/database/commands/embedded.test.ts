import { afterAll, expect, test } from 'bun:test'
import { chmodSync, cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { serverPid } from '#app/database/embedded/cluster.ts'
import { leaseEmbedded } from '#app/database/embedded/lease.ts'
import { openPool } from '#tests/support/database.ts'
import { eventually } from '#tests/support/eventually.ts'
import { launch, serve } from '#tests/support/folio.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

const folder = scratch({
  'my  -old posts/first.md': markdown({ title: 'First', date: '2024-01-01' }),
})
// As root, the database's own user may not enter this folder, as with a checkout under /root.
chmodSync(folder.root, 0o700)
afterAll(() => folder[Symbol.dispose]())

const dataDir = folder.path('my data')
const env = { DATA_DIR: dataDir, POSTS_DIR: folder.path('my  -old posts') }
const pid = () => serverPid(folder.path('my data/postgres'))
const prisma = (...args) => launch([process.execPath, 'prisma', ...args], { env }).finished

async function query(url, sql) {
  const pool = openPool(url)
  return (await pool.query(sql).finally(() => pool.end())).rows
}

async function lease(path = dataDir) {
  const { url, release } = await leaseEmbedded(path)
  return { url, [Symbol.dispose]: release }
}

test('the Prisma seed works on a database that does not exist yet, and leaves nothing running', async () => {
  expect(await prisma('db', 'seed', '--', folder.path('my  -old posts'))).toMatchObject({
    exitCode: 0,
  })
  expect(pid()).toBeNull()
  using held = await lease()
  expect(await query(held.url, 'SELECT slug FROM posts')).toEqual([{ slug: 'first' }])
})

test('commands share one server, and the last to leave stops it', async () => {
  const first = await lease()
  const shared = pid()
  const server = await serve(env)
  first[Symbol.dispose]()
  expect((await prisma('migrate', 'status')).output).toContain('up to date')
  expect(pid()).toBe(shared)

  expect((await server.stop('SIGINT')).exitCode).toBe(0)
  expect(pid()).toBeNull()
})

test('the migrations match the schema', async () => {
  const args = ['--from-config-datasource', '--to-schema', 'prisma', '--exit-code']
  expect(await prisma('migrate', 'diff', ...args)).toMatchObject({ exitCode: 0 })
  expect(pid()).toBeNull()
})

test('it listens on loopback alone, behind a password that only its owner can read', async () => {
  using held = await lease()
  const settings = `SELECT current_setting('listen_addresses') AS tcp,
    current_setting('unix_socket_directories') AS unix, current_setting('server_version') AS version`
  expect(await query(held.url, settings)).toEqual([
    { tcp: '127.0.0.1', unix: '', version: expect.stringMatching(/^18\./) },
  ])
  await expect(query(held.url.replace(/:[\w-]+@/, ':guess@'), 'SELECT')).rejects.toThrow('password')
  expect(statSync(folder.path('my data/login.json')).mode & 0o077).toBe(0)
})

test('it comes back under a running site after kill -9, and is taken over when the site is killed', async () => {
  const server = await serve({ ...env, PAGE_CACHE_MB: '0' })
  const killed = pid()
  process.kill(killed, 'SIGKILL')
  await eventually(async () => {
    expect([null, killed]).not.toContain(pid())
    expect((await fetch(`${server.url}/posts/first`)).status).toBe(200)
  })

  await server.stop('SIGKILL')
  ;(await lease())[Symbol.dispose]()
  expect(pid()).toBeNull()
})

test('a stale lock that names a live process, and a lost password, are both mended', async () => {
  writeFileSync(folder.path('my data/postgres/postmaster.pid'), `${process.pid}\n`)
  rmSync(folder.path('my data/login.json'))
  using held = await lease()
  expect(await query(held.url, 'SELECT slug FROM posts')).toHaveLength(1)
})

test('a copy of the folder is a backup, which runs beside the original and shares nothing', async () => {
  cpSync(dataDir, folder.path('restored'), { recursive: true })
  using original = await lease()
  using restored = await lease(folder.path('restored'))
  await query(original.url, 'DELETE FROM posts')
  expect(await query(restored.url, 'SELECT slug FROM posts')).toEqual([{ slug: 'first' }])
  expect(readFileSync(folder.path('restored/.gitignore'), 'utf8')).toBe('*\n')
})
