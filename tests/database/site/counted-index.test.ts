import { afterAll, beforeEach, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { pagination } from '#app/pagination/index.ts'
import { listSource } from '#app/posts/list-source.server.ts'
import { createDatabase, openPool } from '#tests/support/database.ts'
import { eventually } from '#tests/support/eventually.ts'
import { insertPosts } from '#tests/support/rows.ts'

const db = await createDatabase()
afterAll(() => db.drop())

const orderBy = [{ publishedAt: 'asc' }, { postId: 'asc' }]
const { $counted } = db.prisma.$extends(
  pagination({
    counted: { listing: [{ name: 'listings', ownSchema: false, per: ['list'], orderBy }] },
  }),
)

const empty = () => db.query('TRUNCATE posts, tags, authors RESTART IDENTITY CASCADE')

/** Tiny runs make a few hundred posts split and empty both levels. */
const setRunSizes = (short, long) =>
  db.query(`
    CREATE OR REPLACE FUNCTION counted_listings_short_size() RETURNS int IMMUTABLE RETURN ${short};
    CREATE OR REPLACE FUNCTION counted_listings_long_size() RETURNS int IMMUTABLE RETURN ${long}`)

beforeEach(async () => {
  await empty()
  await setRunSizes(2, 4)
})

const filters = {
  all: 'true',
  'tag:1': 'id IN (SELECT post_id FROM post_tags WHERE tag_id = 1)',
  'author:1': 'id IN (SELECT post_id FROM post_authors WHERE author_id = 1)',
}

async function expectExactLists(limit = 37) {
  const sizes = await db.query('SELECT * FROM list_sizes')
  for (const [key, filter] of Object.entries(filters)) {
    const expected = await db.query(`SELECT id FROM posts
      WHERE status = 'published' AND published_at <= now() AND ${filter} ORDER BY published_at DESC, id DESC`)
    const walked = []
    for (let offset = 0; offset <= expected.length; offset += limit) {
      const run = await listSource(db.prisma, { key }).slice({ offset, limit, withTotal: true })
      expect(run.total).toBe(expected.length)
      walked.push(...run.rows.map(({ id }) => ({ id })))
    }
    expect(walked).toEqual(expected)
    expect(sizes.find(({ list }) => list === key)?.size ?? 0).toBe(expected.length)
    const [ranks] =
      await db.query(`SELECT list_ranks('${key}', array_agg(at ORDER BY at)) AS together,
        array_agg(list_rank('${key}', at)::int ORDER BY at) AS apart
      FROM generate_series(timestamptz '2019-05-30Z', '2020-01-09Z', '2 days') AS at`)
    expect(ranks.together).toEqual(ranks.apart)
  }
  const misfits = `SELECT * FROM counted_listings_short_runs
    WHERE size NOT BETWEEN 1 AND 2 * counted_listings_short_size()`
  expect([await db.query(misfits), await $counted.verify()]).toEqual([[], []])
}

test('the lists are exact with changes that are not folded yet', async () => {
  await insertPosts(db, 150)
  await db.query(`BEGIN; ALTER TABLE counted_listings_pending DISABLE TRIGGER counted_listings_fold;
    UPDATE listings SET published_at = published_at - interval '3 days' WHERE post_id % 7 = 0;
    ALTER TABLE counted_listings_pending ENABLE ALWAYS TRIGGER counted_listings_fold;
    SET LOCAL session_replication_role = replica;
    UPDATE posts SET published_at = published_at - interval '3 days' WHERE id % 7 = 0; COMMIT`)
  expect(await db.query('SELECT FROM counted_listings_pending')).toHaveLength(1)
  await expectExactLists()
})

const some = fc.oneof(
  fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(4)).map(([n, rest]) => `% ${n} = ${rest % n}`),
  fc.tuple(fc.nat(200), fc.nat(90)).map(([from, count]) => `BETWEEN ${from} AND ${from + count}`),
)
const time = fc.constantFrom(
  `'2020-01-03Z'`,
  `timestamptz '2019-06-01Z' + (id * 7 % 50) * interval '1 day'`,
  `now() + interval '1 day'`,
)
const write = fc.oneof(
  some.map((ids) => `DELETE FROM posts WHERE id ${ids}`),
  fc.tuple(some, time).map(([ids, at]) => `UPDATE posts SET published_at = ${at} WHERE id ${ids}`),
  fc
    .tuple(some, fc.constantFrom('draft', 'published', 'archived'))
    .map(([ids, status]) => `UPDATE posts SET status = '${status}' WHERE id ${ids}`),
  fc.tuple(fc.nat(70), time).map(
    ([count, at]) => `WITH added AS (
      INSERT INTO posts (slug, title, status, published_at)
      SELECT gen_random_uuid(), 'New', 'published', ${at} FROM generate_series(1, ${count}) AS id RETURNING id
    ) INSERT INTO post_tags SELECT added.id, tags.id FROM added, tags`,
  ),
  some.map((ids) => `DELETE FROM post_authors WHERE post_id ${ids}`),
  some.map((ids) => `UPDATE posts SET id = -id WHERE id ${ids}`),
  fc.constantFrom('TRUNCATE post_tags', 'DELETE FROM tags'),
)

test('every list stays exact under any plain SQL', () =>
  fc.assert(
    fc.asyncProperty(fc.array(write, { minLength: 3, maxLength: 7 }), async (writes) => {
      await empty()
      await insertPosts(db, 150)
      for (const statement of writes) await db.query(statement)
      await expectExactLists()
    }),
    { seed: 3, numRuns: 30 },
  ))

test('a seek gives the same page with and without its total, in any stretch and from any key', async () => {
  await insertPosts(db, 40)
  await db.query(`UPDATE posts SET published_at = CASE WHEN id > 37 THEN '2999-01-01Z'
    ELSE timestamptz '2020-01-01Z' + id / 5 * interval '1 hour' END`)
  const instant = fc
    .integer({ min: -1, max: 9 })
    .map((hour) => new Date(Date.UTC(2020, 0, 1, hour)))
  const bound = fc.option(instant, { nil: undefined, freq: 2 })
  const key = fc.tuple(
    fc.constant(0),
    fc.oneof(instant, fc.constant(new Date('2999-01-01Z'))),
    fc.nat(42),
  )
  const request = fc.record({
    direction: fc.constantFrom('forward', 'backward'),
    from: fc.option(key),
    limit: fc.option(fc.integer({ min: 1, max: 7 })),
  })
  await fc.assert(
    fc.asyncProperty(bound, bound, request, async (from, until, request) => {
      const [counted, sought] = await Promise.all(
        [true, false].map(async (withTotal) => {
          const source = listSource(db.prisma, { key: 'all', from, until })
          const { rows, hasBefore, hasAfter } = await source.seek({ ...request, withTotal })
          return { ids: rows.map(({ id }) => id), hasBefore, hasAfter }
        }),
      )
      expect(sought).toEqual(counted)
    }),
    { seed: 4, numRuns: 400 },
  )
})

test('concurrent writers leave exact totals', async () => {
  await insertPosts(db, 100)
  const writer = async (number) => {
    for (let step = 0; step < 12; step++) {
      await db.query(`BEGIN;
        INSERT INTO posts (slug, title, status, published_at) VALUES ('${number}-${step}', 'New', 'published', '2020-01-02Z');
        INSERT INTO post_tags SELECT id, 1 FROM posts WHERE slug = '${number}-${step}';
        UPDATE posts SET published_at = published_at + interval '9 hours' WHERE id % 12 = ${step};
        DELETE FROM posts WHERE id = ${number * 12 + step};
        ${step % 5 === 4 ? 'ROLLBACK' : 'COMMIT'}`)
    }
  }
  await Promise.all([0, 1, 2, 3, 4].map(writer))
  await expectExactLists()
})

test('a writer on an old snapshot is refused rather than miscounted', async () => {
  await insertPosts(db, 10)
  const pool = openPool(db.url)
  await pool.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT FROM posts')
  await db.query('DELETE FROM posts WHERE id = 1')
  const refusal = await pool.query('DELETE FROM posts WHERE id = 9').catch((error) => error.code)
  await pool.end()
  expect(refusal).toBe('40001')
  await expectExactLists()
})

test('a scheduled post joins the totals by the clock alone', async () => {
  await insertPosts(db, 6)
  const totals = `SELECT list, size FROM list_sizes ORDER BY list`
  const [, before] = await openedTogether(
    `UPDATE posts SET published_at = now() + interval '400 ms' WHERE id = 6; ${totals}`,
  )
  expect(before.rows.map(({ size }) => size)).toEqual([5, 2, 1])
  await eventually(async () =>
    expect((await db.query(totals)).map(({ size }) => size)).toEqual([6, 3, 2]),
  )
  await expectExactLists()
})

/** Statements sent in one message share one `statement_timestamp`, however slow the machine is. */
async function openedTogether(statements) {
  const pool = openPool(db.url)
  return pool.query(statements).finally(() => pool.end())
}

test('a deep page reads few rows, even among 20,000 posts on one instant', async () => {
  await setRunSizes(64, 96)
  await insertPosts(db, 20_000, '0')
  const read = `SELECT sum(pg_stat_get_xact_tuples_returned(oid))::int AS rows FROM pg_class
    WHERE relname ~ '^(posts|listings|counted_listings|post_tags|post_authors)'`
  for (const skip of [0, 10_000, 19_990]) {
    const request = JSON.stringify([{ list: 'all', skip, backward: false, take: 10 }])
    const [before, page, after] = await openedTogether(
      `${read}; SELECT list_pages('${request}') AS found; ${read}`,
    )
    const { pages, summaries } = page.rows[0].found
    expect(pages).toEqual([{ total: 20_000, offset: skip, length: 10 }])
    expect(summaries.ids[0]).toBe(20_000 - skip)
    expect(after.rows[0].rows - before.rows[0].rows).toBeWithin(10, 800)
  }
})
