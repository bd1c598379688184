import { afterAll, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { createPager } from '#app/pagination/index.ts'
import { listSource } from '#app/posts/list-source.server.ts'
import { createDatabase } from '#tests/support/database.ts'
import { pageSourceContract } from '#tests/support/page-source-contract.ts'

const { prisma, query, drop } = await createDatabase()
afterAll(drop)
await query(`INSERT INTO tags VALUES (1, 'one', 'One')`)

const JANUARY = { from: new Date('2020-01-01Z'), until: new Date('2020-02-01Z') }
const LISTS = [
  { name: 'all posts', list: { key: 'all' }, condition: 'true' },
  {
    name: "a tag's month",
    list: { key: 'tag:1', ...JANUARY },
    condition: `published_at >= '2020-01-01Z' AND published_at < '2020-02-01Z'
      AND id IN (SELECT post_id FROM post_tags)`,
  },
]

const pagerOf = ({ list }) => createPager(listSource(prisma, list))
const ids = (rows) => rows.map((row) => row.id)

async function orderedIds({ condition }) {
  const [{ all }] = await query(`SELECT ARRAY(
    SELECT id FROM posts WHERE status = 'published' AND published_at <= now() AND ${condition}
    ORDER BY published_at DESC, id DESC) AS all`)
  return all
}

/** `rows` is a query of ids and times. */
const publish = (rows, tagged = 'true') =>
  query(`WITH added AS (
      INSERT INTO posts (id, slug, title, status, published_at)
      SELECT id, id, '', 'published', at FROM (${rows}) AS given (id, at) RETURNING id
    ) INSERT INTO post_tags SELECT id, 1 FROM added WHERE ${tagged}`)

for (const subject of LISTS) {
  pageSourceContract(`the counted index, ${subject.name}`, {
    pager: () => pagerOf(subject),
    async insert(rows) {
      const values = rows.map(({ id, at }) => `(${id}, '${at.toISOString()}'::timestamptz)`)
      if (values.length > 0) await publish(`VALUES ${values}`)
    },
    remove: (gone) =>
      query(
        `WITH deleted AS (DELETE FROM posts WHERE id = ANY ($1) AND id % 2 = 0)
         UPDATE posts SET status = 'draft' WHERE id = ANY ($1) AND id % 2 = 1`,
        [gone],
      ),
    async clear() {
      await query('DELETE FROM posts')
      await publish(`VALUES (9001, now() + interval '1 day')`)
      if (subject.list.from) {
        await publish(
          `VALUES (9002, '2020-02-01Z'::timestamptz), (9003, '2019-12-31 23:59:59.999Z')`,
        )
        await publish(`VALUES (9004, '2020-01-01Z'::timestamptz)`, 'false')
      }
    },
    orderedIds: () => orderedIds(subject),
  })
}

test('pages stay equal to one ORDER BY while bulk writes split and empty its runs', async () => {
  const instants = ['2019-06-01Z', '2020-01-01Z', '2020-01-20Z', '2020-02-01Z', '2999-01-01Z']
  const anyTime = fc
    .tuple(fc.constantFrom(...instants), fc.constantFrom(0, 1, 600))
    .map(([start, step]) => `'${start}'::timestamptz + id % 5000 * ${step} * interval '1 second'`)
  const anyPosts = fc
    .tuple(fc.nat(20_000), fc.constantFrom(1, 70, 1500), fc.constantFrom(1, 3))
    .map(([id, count, every]) => `id BETWEEN ${id} AND ${id + count} AND id % ${every} = 0`)
  const anyWrite = fc.oneof(
    anyPosts.map((some) => `DELETE FROM posts WHERE ${some}`),
    anyPosts.map((some) => `UPDATE posts SET status = 'draft' WHERE ${some}`),
    anyPosts.map((some) => `DELETE FROM post_tags WHERE ${some.replaceAll('id', 'post_id')}`),
    fc.tuple(anyTime, anyPosts).map(([at, some]) => {
      return `UPDATE posts SET status = 'published', published_at = ${at} WHERE ${some}`
    }),
  )

  await query('TRUNCATE posts CASCADE')
  const bunched = `'2020-01-10Z'::timestamptz + greatest(n - 10000, 0) * interval '5 minutes'`
  await publish(`SELECT n, ${bunched} FROM generate_series(1, 20000) n`, 'id % 4 > 0')

  const steps = fc.tuple(anyWrite, fc.nat(), fc.integer({ min: 1, max: 150 }))
  for (const [write, pick, limit] of await fc.sample(steps, { seed: 21, numRuns: 20 })) {
    await query(write)
    for (const subject of LISTS) {
      const all = await orderedIds(subject)
      const pager = pagerOf(subject)
      const start = (pick % Math.ceil(all.length / limit)) * limit
      const options = { limit, includePageCount: true, includeCursors: true }
      const [rows, meta] = await pager.withPages({ ...options, page: start / limit + 1 })
      const [before] = await pager.withCursor({ limit, before: meta.startCursor })
      const [after] = await pager.withCursor({ limit, after: meta.endCursor })
      expect([meta.totalCount, ids([...before, ...rows, ...after])], write).toEqual([
        all.length,
        all.slice(Math.max(0, start - limit), start + 2 * limit),
      ])
    }
  }
})
