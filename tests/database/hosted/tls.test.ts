// Connection strings as providers print them, against a server with a private authority.

import { afterAll, describe, expect, test } from 'bun:test'
import { appendFileSync, chownSync, statSync, writeFileSync } from 'node:fs'
import { createClient } from '#app/database/client.server.ts'
import { openDatabase } from '#app/database/open.ts'
import { openPool } from '#tests/support/database.ts'
import { runFolio } from '#tests/support/folio.ts'
import { ownCluster } from '#tests/support/own-cluster.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

const openssl = Bun.which('openssl')
if (!openssl) console.warn('OpenSSL is not installed, so the tests of TLS are skipped.')

describe.skipIf(!openssl)('a database with TLS', async () => {
  if (!openssl) return
  const folder = scratch({ 'posts/first.md': markdown({ title: 'First', date: '2024-01-01' }) })
  const cluster = await ownCluster(folder.path('db'))
  afterAll(() => {
    cluster.stop()
    folder[Symbol.dispose]()
  })

  const admin = openPool(cluster.url)
  await admin.query(
    `CREATE ROLE plain LOGIN PASSWORD '${cluster.password}'; CREATE ROLE open LOGIN`,
  )
  await admin.end()
  cluster.stop()
  const [key, ca] = [folder.path('db/server.key'), folder.path('db/server.crt')]
  await Bun.$`${openssl} req -x509 -newkey rsa:2048 -nodes -subj /CN=db -keyout ${key} -out ${ca} -addext subjectAltName=IP:127.0.0.1`.quiet()
  const { uid, gid } = statSync(folder.path('db'))
  for (const file of [key, ca]) chownSync(file, uid, gid)
  appendFileSync(folder.path('db/postgresql.conf'), 'ssl = on\n')
  const rules = [
    'plain 127.0.0.1/32 password',
    'open 127.0.0.1/32 trust',
    'all 127.0.0.1/32 scram-sha-256',
  ]
  writeFileSync(
    folder.path('db/pg_hba.conf'),
    rules.map((rule) => `hostssl all ${rule}\n`).join(''),
  )
  await cluster.start()

  const open = (query, url = cluster.url) =>
    openDatabase({ databaseUrl: `${url}?${query.replace('CA', ca)}`, dataDir: '' })
  const seed = (query, env = {}) =>
    runFolio(['seed', folder.path('posts')], { DATABASE_URL: `${cluster.url}?${query}`, ...env })

  test.each([
    'sslmode=verify-full&sslrootcert=CA',
    'sslmode=require&sslrootcert=CA&channel_binding=require',
    'sslmode=verify-ca&sslrootcert=CA&channel_binding=prefer',
    'sslmode=require&uselibpqcompat=true',
  ])('%s connects', async (query) => {
    expect(await open(query)).toMatchObject({ isSeeded: false })
  })

  test.each([
    ['sslmode=prefer', /authority.*sslrootcert=FILE/],
    ['sslmode=verify-ca', /authority.*sslrootcert=FILE/],
    ['sslmode=verify-full&sslrootcert=system', /authority.*sslrootcert=FILE/],
    ['sslrootcert=system', /authority.*sslrootcert=FILE/],
    ['sslrootcert=missing.pem', /Cannot read missing.pem.*sslrootcert/],
    ['sslmode=require&sslrootcert=CA&host=localhost', /host name that its certificate/],
    ['sslmode=disable', /Add sslmode=verify-full/],
    ['channel_binding=yes', /require, prefer or disable, not "yes"/],
  ])('%s is refused', async (query, cause) => {
    await expect(open(query)).rejects.toThrow(cause)
  })

  test.each(['plain', 'open'])('channel_binding=require refuses the %s login', async (user) => {
    const url = cluster.url.replace('//folio:', `//${user}:`)
    await expect(open('sslrootcert=CA&channel_binding=require', url)).rejects.toThrow(
      'it offers no channel binding',
    )
  })

  test('sslmode=require with a private authority is one line', async () => {
    expect(await seed('sslmode=require')).toEqual({
      exitCode: 1,
      output: expect.stringMatching(/^Cannot use the database.*sslrootcert=FILE to the URL\.\n$/),
    })
  })

  test("sslrootcert=system trusts the system's authorities", async () => {
    const system = { SSL_CERT_FILE: ca, NODE_EXTRA_CA_CERTS: ca }
    expect(await seed('sslmode=verify-full&sslrootcert=system', system)).toMatchObject({
      exitCode: 0,
    })
  })

  test('a slow query is cancelled over TLS, inside a transaction too', async () => {
    const prisma = createClient(`${cluster.url}?sslrootcert=${ca}`, { cancelAfterMs: 300 })
    const sleep = async (db) => db.$executeRaw`SELECT pg_sleep(60)`
    await expect(sleep(prisma)).rejects.toThrow('canceling')
    await expect(prisma.$transaction(sleep)).rejects.toThrow('canceling')
    await prisma.$disconnect()
  })
})
