import { afterAll, expect, test } from 'bun:test'
import { createDatabase } from '#tests/support/database.ts'
import { eventually } from '#tests/support/eventually.ts'

const db = await createDatabase()
afterAll(() => db.drop())

test('turns become visible in their order, and leave the stamp alone', async () => {
  const revisions = await db.query('TABLE revisions')
  const turns = () => db.query('SELECT scope, turn::int FROM scope_changes ORDER BY turn')
  let later = null
  await db.prisma.$transaction(async (first) => {
    await first.$executeRaw`SELECT touch_scope('a')`
    later = db.query(`SELECT touch_scope('b'), touch_scope('a')`)
    await eventually(async () =>
      expect(
        await db.query(`SELECT FROM pg_stat_activity
          WHERE datname = current_database() AND wait_event = 'advisory'`),
      ).toHaveLength(1),
    )
    expect(await turns()).toEqual([])
  })
  await later
  expect(await turns()).toEqual([
    { scope: 'b', turn: 2 },
    { scope: 'a', turn: 3 },
  ])
  expect(await db.query('TABLE revisions')).toEqual(revisions)
})
