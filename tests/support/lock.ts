import assert from 'node:assert'
import { openPool } from './database.ts'
import { eventually } from './eventually.ts'

export const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`

/** Holds a lock until it is released, and can tell when others wait for it. */
export async function lock(db, statement) {
  const pool = openPool(db.url)
  const holder = await pool.connect()
  await holder.query(`BEGIN; ${statement}`)
  return {
    awaitedBy: (count) =>
      eventually(async () =>
        assert((await db.query(WAITING)).length >= count, 'Too few wait for the lock'),
      ),
    async release() {
      holder.release(true)
      await pool.end()
    },
  }
}
