import type { Client } from '#app/database/client.server.ts'
import type { Prisma } from '#app/database/generated/client.ts'

export type Transaction = Prisma.TransactionClient

const seedLock = 0x666f6c69
const aDay = 24 * 60 * 60 * 1000

/**
 * Runs a seed as one transaction, once any other seed has ended. The lock and the settings end with
 * the transaction, so that a pooler may hand the connection on. `now` is the database's time.
 * With `patienceMs`, a longer wait fails with PostgreSQL's `55P03`.
 */
export function inTurn<Result>(
  prisma: Client,
  work: (db: Transaction, now: number) => Promise<Result>,
  patienceMs = 0,
): Promise<Result> {
  return prisma.$transaction(
    async (db) => {
      await db.$executeRaw`
        SELECT set_config(name, value, true) FROM (VALUES
          ('statement_timeout', '0'), ('lock_timeout', ${String(patienceMs)}),
          ('idle_in_transaction_session_timeout', '0'),
          ('jit', 'off'), ('work_mem', '64MB'), ('gin_pending_list_limit', '64MB')
        ) AS settings (name, value)`
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${seedLock})`
      const [clock] = await db.$queryRaw<[{ now: Date }]>`SELECT clock_timestamp() AS now`
      return work(db, clock.now.getTime())
    },
    { isolationLevel: 'ReadCommitted', maxWait: 60_000, timeout: aDay },
  )
}

/** Undoes what `work` wrote unless it gives a result. */
export async function tentatively<Result>(
  db: Transaction,
  work: () => Promise<Result | undefined>,
): Promise<Result | undefined> {
  await db.$executeRaw`SAVEPOINT attempt`
  const result = await work()
  if (result === undefined) await db.$executeRaw`ROLLBACK TO SAVEPOINT attempt`
  return result
}

/** After a large change, the planner's statistics and the word index are brought up to date. */
export async function tidy(db: Transaction): Promise<void> {
  await db.$executeRaw`
    SELECT gin_clean_pending_list(oid::regclass) FROM pg_class
    WHERE oid = to_regclass('posts_search_words_idx') AND pg_has_role(relowner, 'USAGE')`
  // The long columns would take most of the time, and no plan depends on them.
  await db.$executeRaw`
    ANALYZE posts (id, slug, status, origin, published_at, source),
      tags, authors, post_tags, post_authors, post_assets, redirects, listings`
}
