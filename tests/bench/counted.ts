// The counted index on a model that is not the blog's. `ROWS` sets its size.

import assert from 'node:assert/strict'
import { join } from 'node:path'
import { PrismaPg } from '@prisma/adapter-pg'
import { pagination as theirs } from 'prisma-extension-pagination'
import { exitOnSignals } from '#app/cli/signals.ts'
import { leaseEmbedded } from '#app/database/embedded/lease.ts'
import { poolConfig } from '#app/database/pool-config.ts'
import { packageRoot } from '#app/installation.ts'
import { pagination } from '#app/pagination/index.ts'
import { openPool } from '#tests/support/database.ts'
import { generatedClient } from '#tests/support/generated-client.ts'
import { medians, ms, printTable, verdict } from './measure.ts'

const ROWS = Number(process.env.ROWS ?? 1_000_000)
const LIMIT = 10
const WRITING_MS = 5000

exitOnSignals()
const { PrismaClient } = await generatedClient('shop')
const lease = await leaseEmbedded(join(packageRoot, `.cache/bench-orders-${ROWS}`))
const pool = openPool(lease.url)
const client = new PrismaClient({ adapter: new PrismaPg(poolConfig(lease.url)) })

const where = { shopId: 1, status: 'PAID' }
const orderBy = [{ placedAt: 'desc' }, { id: 'desc' }]
const list = { orderBy, per: ['shopId'], where: { status: 'PAID' } }
const prisma = client.$extends(pagination({ counted: { order: [list] } }))
const uncounted = client.$extends(pagination({ counted: { order: [] } }))

// The list has ROWS orders, and one order in eleven is outside it. The floor and the other pager get
// the best b-tree that they could have.
if (!(await pool.query(`SELECT to_regclass('orders') AS found`)).rows[0].found) {
  await pool.query(`${await Bun.file(join(packageRoot, 'tests/fixtures/shop/schema.sql')).text()}
    INSERT INTO orders (shop_id, status, placed_at, customer)
    SELECT 1 + (n % 22 = 0)::int, (CASE n % 22 WHEN 11 THEN 'OPEN' ELSE 'PAID' END)::"Status",
      timestamp '2020-01-01' + n * interval '1 minute', md5(n::text)
    FROM generate_series(1, ${ROWS * 1.1}::int) AS n;
    CREATE INDEX ON orders (shop_id, status, placed_at, id)`)
}
const forgetWrites = async () => {
  await pool.query(`DELETE FROM orders WHERE customer = 'writer'`)
  await pool.query('VACUUM ANALYZE')
}
await uncounted.$counted.install()
await forgetWrites()
const began = performance.now()
await prisma.$counted.install()
console.log(
  `Installed on ${ROWS.toLocaleString('en')} rows in ${ms(performance.now() - began)} ms.\n`,
)
await pool.query('VACUUM ANALYZE')

const { ids } = (
  await pool.query(`SELECT ARRAY(SELECT id FROM orders WHERE shop_id = 1 AND status = 'PAID'
    ORDER BY placed_at DESC, id DESC) AS ids`)
).rows[0]
const PAGES = { first: 1, middle: Math.ceil(ROWS / LIMIT / 2), last: Math.ceil(ROWS / LIMIT) }

/** Writers add only newer orders, so the total says how far they have pushed the page. */
function expectPage(page, rows, total) {
  const start = (page - 1) * LIMIT - (total - ids.length)
  assert.deepEqual(
    rows.map(({ id }) => id),
    ids.slice(start, start + LIMIT),
  )
}

const numbered = (extended, page) => ({
  run: () =>
    extended.order
      .paginate({ where, orderBy })
      .withPages({ page, limit: LIMIT, includePageCount: true }),
  check: ([rows, meta]) => expectPage(page, rows, meta.totalCount),
})
const atDepths = (extended) =>
  Object.fromEntries(Object.entries(PAGES).map(([name, page]) => [name, numbered(extended, page)]))
const first = {
  run: () => client.order.findMany({ where, orderBy, take: LIMIT }),
  check: (rows) => expectPage(1, rows, ids.length),
}

const { floor, ...ours } = await medians({ floor: first, ...atDepths(prisma) }, 1000)
const rival = await medians(atDepths(client.$extends(theirs())), 5)

/** Four writers, whose transactions last 5 ms, until `work` ends. Gives their commits a second. */
async function whileWriting(work, isolation = 'READ COMMITTED') {
  let [commits, isDone] = [0, false]
  const began = performance.now()
  const writers = Array.from({ length: 4 }, async () => {
    for (; !isDone; commits++) {
      await pool.query(`BEGIN ISOLATION LEVEL ${isolation};
        INSERT INTO orders (shop_id, status, customer) VALUES (1, 'PAID', 'writer');
        SELECT pg_sleep(0.005); COMMIT`)
    }
  })
  const result = await work().finally(() => {
    isDone = true
  })
  await Promise.all(writers)
  return { result, rate: (commits * 1000) / (performance.now() - began) }
}

const busy = await whileWriting(() => medians({ middle: numbered(prisma, PAGES.middle) }, 2000))
const rateAt = async (isolation) =>
  (await whileWriting(() => Bun.sleep(WRITING_MS), isolation)).rate
const counted = [await rateAt('READ COMMITTED'), await rateAt('REPEATABLE READ')]
assert.deepEqual(await prisma.$counted.verify(), [])
await uncounted.$counted.install()
const plain = [await rateAt('READ COMMITTED'), await rateAt('REPEATABLE READ')]

printTable(
  [`ms at ${ROWS.toLocaleString('en')} orders`, ...Object.keys(PAGES)],
  [
    ['Floor: `findMany` of ten rows', ms(floor), '', ''],
    ['Numbered, with total', ...Object.values(ours).map(ms)],
    ['The same, while four writers run', '', ms(busy.result.middle), ''],
    ['prisma-extension-pagination', ...Object.values(rival).map(ms)],
  ],
)
printTable(
  ['Commits a second', 'read committed', 'repeatable read'],
  [
    ['With the counted index', ...counted.map(Math.round)],
    ['Without', ...plain.map(Math.round)],
  ],
)
printTable(
  ['Measure, at its worst', 'Result', 'Target'],
  [
    verdict(
      'Numbered page with total, against the floor',
      Math.max(...Object.values(ours)) / floor,
      { most: 3 },
    ),
    verdict(
      'Faster than prisma-extension-pagination, middle and last',
      Math.min(rival.middle / ours.middle, rival.last / ours.last),
      { least: 200 },
    ),
    verdict('The page while four writers run, against none', busy.result.middle / ours.middle, {
      most: 3,
    }),
    verdict(
      'Four writers, against no counted index',
      Math.min(counted[0] / plain[0], counted[1] / plain[1]),
      { least: 0.8 },
    ),
  ],
)

await Promise.all([client.$disconnect(), pool.end()])
lease.release()
