// Roles, replicas, poolers and Prisma Migrate, on a server of this file's own.

import { afterAll, expect, test } from 'bun:test'
import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { PrismaPg } from '@prisma/adapter-pg'
import { readReplicas } from '@prisma/extension-read-replicas'
import { packageRoot } from '#app/installation.ts'
import { pagination } from '#app/pagination/index.ts'
import { openPool } from '#tests/support/database.ts'
import { generatedClient, runPrisma } from '#tests/support/generated-client.ts'
import { ownCluster } from '#tests/support/own-cluster.ts'
import { hasPgBouncer, startPgBouncer } from '#tests/support/pgbouncer.ts'
import { scratch } from '#tests/support/scratch.ts'

const { PrismaClient } = await generatedClient('shop')
const shop = (file) => Bun.file(join(packageRoot, 'tests/fixtures/shop', file)).text()

const held = new AsyncDisposableStack()
afterAll(() => held.disposeAsync())
const folder = held.use(scratch())
const primary = held.use(await ownCluster(folder.path('primary')))
const replica = held.use(await primary.replicate(folder.path('replica')))

const orderBy = { placedAt: 'desc' }
const where = { shopId: 1, status: 'PAID' }
const lists = [
  { name: 'paid', orderBy, per: ['shopId'], where: { status: 'PAID' } },
  { orderBy: [{ rating: 'desc' }, { customer: 'asc' }] },
  { orderBy },
]
const extension = pagination({ counted: { order: lists } })

function open(url) {
  const pool = held.adopt(openPool(url), (pool) => pool.end())
  const client = new PrismaClient({ adapter: new PrismaPg(pool) })
  const query = async (sql) => (await pool.query(sql)).rows
  return { client, prisma: client.$extends(extension), query }
}

const owner = open(primary.url)
const add = (count) => `INSERT INTO orders (shop_id, status, customer)
  SELECT 1 + n % 2, 'PAID', '' FROM generate_series(1, ${count}) AS n`
await owner.query(`${await shop('schema.sql')} ${add(100)}`)
await owner.prisma.$counted.install()

async function read(prisma, args = { where, orderBy }) {
  const pager = prisma.order.paginate(args)
  const [rows, { totalCount }] = await pager.withPages({
    page: 2,
    limit: 2,
    includePageCount: true,
  })
  return { ids: rows.map(({ id }) => id), totalCount, counted: (await pager.explain()).counted }
}

test('a page with a total is read from the replica, counted or not', async () => {
  const standby = open(replica.url)
  await owner.query(`ALTER SYSTEM SET synchronous_standby_names = '*'`)
  await owner.query('SELECT pg_reload_conf()')
  // Too many changes are left pending for a reader to bear, and this one cannot fold them.
  await owner.query(`BEGIN; SET LOCAL synchronous_commit = remote_apply;
    SET CONSTRAINTS ALL IMMEDIATE; ${add(1100)}; COMMIT`)
  await standby.query('SELECT pg_wal_replay_pause()')
  await owner.query(add(10))

  const replicas = readReplicas({ replicas: [standby.client] })
  const behind = { ids: [1196, 1194], totalCount: 600 }
  expect(await read(standby.prisma)).toEqual({ ...behind, counted: true })
  for (const prisma of [
    owner.prisma.$extends(replicas),
    owner.client.$extends(replicas).$extends(extension),
  ]) {
    expect(await read(prisma)).toEqual({ ...behind, counted: true })
    expect(await read(prisma, { where: { shopId: 1 }, orderBy })).toEqual({
      ...behind,
      counted: false,
    })
    expect(await prisma.$transaction((transaction) => read(transaction))).toMatchObject({
      totalCount: 605,
    })
  }
  expect(await read(owner.prisma.$extends(replicas).$primary())).toMatchObject({ totalCount: 605 })
})

test.skipIf(!hasPgBouncer)('it is installed, written and read through PgBouncer', async () => {
  const pooled = open(held.use(await startPgBouncer(folder, primary)).url)
  await pooled.prisma.$counted.install()
  await pooled.query('TRUNCATE orders RESTART IDENTITY')
  await Promise.all([1, 2, 3, 4].map(() => pooled.query(add(50))))
  expect(await read(pooled.prisma)).toMatchObject({ totalCount: 100, counted: true })
  expect(await pooled.prisma.$counted.verify()).toEqual([])
})

test("under row-level security a tenant writes, and learns nothing of another's rows", async () => {
  await owner.query(`TRUNCATE orders RESTART IDENTITY; ${add(100)};
    CREATE ROLE tenant LOGIN PASSWORD '${primary.password}'; GRANT ALL ON orders, orders_id_seq TO tenant`)
  const tenant = open(primary.url.replace('//folio:', '//tenant:'))
  expect(await read(tenant.prisma)).toEqual({ ids: [96, 94], totalCount: 50, counted: true })

  await owner.query(
    'ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON orders USING (shop_id = 2)',
  )
  await tenant.query(
    `INSERT INTO orders (shop_id, status, customer) SELECT 2, 'PAID', '' FROM generate_series(1, 200)`,
  )
  expect(await read(tenant.prisma)).toEqual({ ids: [], totalCount: 0, counted: false })
  expect(await read(tenant.prisma, { orderBy })).toEqual({
    ids: [298, 297],
    totalCount: 250,
    counted: false,
  })
  expect(await tenant.query(`SELECT counted_paid.size(1, counted_paid.waiting(1))::int`)).toEqual([
    { size: 0 },
  ])
  await expect(tenant.query('TABLE counted_paid.long_runs')).rejects.toThrow('permission denied')
  expect(await tenant.prisma.$counted.verify()).toEqual(
    lists.map(() =>
      expect.objectContaining({ problem: expect.stringContaining('Row-level security') }),
    ),
  )
  expect(await owner.prisma.$counted.verify()).toEqual([])
})

const engines = join(packageRoot, 'node_modules/@prisma/engines')
const hasEngine = readdirSync(engines).some((file) => file.startsWith('schema-engine'))
if (!hasEngine) console.warn("Prisma's schema engine is not downloaded, so its test is skipped.")

test.skipIf(!hasEngine)(
  'the SQL survives migrate dev and migrate reset, without drift',
  async () => {
    await owner.query('CREATE DATABASE migrated')
    const url = primary.url.replace(/[^/]+$/, 'migrated')
    const { prisma, query } = open(url)
    using project = scratch({
      'schema.prisma': (await shop('schema.prisma')).replace(/generator[^}]*}/, ''),
      'prisma.config.ts': `export default { datasource: { url: '${url}' } }`,
      'migrations/1_shop/migration.sql': `${await shop('schema.sql')} ${add(100)}`,
      'migrations/2_counted/migration.sql': await prisma.$counted.sql(),
    })
    symlinkSync(join(packageRoot, 'node_modules'), project.path('node_modules'))
    const migrate = (...args) => runPrisma(['migrate', ...args], project.root).text()

    expect(await migrate('dev', '--name', 'drift')).toContain('in sync')
    await query(add(10))
    await migrate('reset', '--force')
    expect(await migrate('dev', '--name', 'drift')).toContain('Already in sync')
    expect(await read(prisma)).toEqual({ ids: [96, 94], totalCount: 50, counted: true })
    expect(await prisma.$counted.verify()).toEqual([])
  },
)
