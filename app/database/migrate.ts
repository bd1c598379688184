// Applies migrations and records them as `prisma migrate deploy` does. That command needs an engine
// that is downloaded, a session of its own and a database that takes writes; a server may start
// with none of these, behind PgBouncer or on a replica.

import type { Pool, PoolClient } from 'pg'
import { FolioError } from '#app/folio-error.ts'
import { closures, grantsFor, wholeReaders } from './grants.ts'
import { migrations } from './migrations.ts'

export { migrations }

/** The lock that Prisma's own migrations take. */
const LOCK = 72_707_369

/** Even where the schema exists, this asks for the right to create one. */
const NEEDLESS = 'CREATE SCHEMA IF NOT EXISTS "public";'

/** Applies what is pending in one transaction, and gives the names. Writes nothing otherwise. */
export async function migrate(pool: Pool): Promise<string[]> {
  if ((await pendingMigrations(pool)).length === 0) return []

  return inTurn(pool, applyPending).catch((error) => {
    if (error instanceof FolioError) throw error
    throw new FolioError(`Could not migrate the database: ${error.message}. ${remedy(error)}`)
  })
}

/** Takes back what the web's roles have been given since the last migration, as by a restore. */
export async function closeWebRoles(pool: Pool): Promise<void> {
  if ((await closures(pool)).length === 0) return
  await inTurn(pool, async (client) => runAll(client, await closures(client))).catch((error) => {
    // A replica may not, nor a role that owns nothing. What stays open is then warned of.
    if (!['25006', '42501'].includes(error.code)) throw error
  })
}

async function inTurn<Result>(pool: Pool, work: (client: PoolClient) => Promise<Result>) {
  const client = await pool.connect()
  try {
    await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL search_path = public;
      SELECT pg_advisory_xact_lock(${LOCK})`)
    const result = await work(client)
    await client.query('COMMIT')
    return result
  } finally {
    client.release(true)
  }
}

async function applyPending(client: PoolClient): Promise<string[]> {
  const { rowCount: hasSchema } = await client.query(
    `SELECT FROM pg_namespace WHERE nspname = 'public'`,
  )
  if (!hasSchema) await client.query(NEEDLESS)
  await client.query(`CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
    migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count int NOT NULL DEFAULT 0)`)
  // Another server may have done the work while this one waited for the lock.
  const pending = await pendingMigrations(client)
  const readers = await wholeReaders(client)
  for (const { name, sql } of pending) {
    await client.query(sql.replace(NEEDLESS, ''))
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [crypto.randomUUID(), Bun.SHA256.hash(sql, 'hex'), name],
    )
  }
  await runAll(client, await grantsFor(client, readers))
  await runAll(client, await closures(client))
  return pending.map(({ name }) => name)
}

const runAll = (client: PoolClient, statements: string[]) => client.query(statements.join(';'))

export async function pendingMigrations(database: Pool | PoolClient): Promise<typeof migrations> {
  const { rows: tables } = await database.query(
    `SELECT to_regclass('public._prisma_migrations') AS name`,
  )
  if (tables[0].name === null) return migrations

  const { rows } = await database.query<{ migration_name: string }>(
    'SELECT migration_name FROM public._prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL',
  )
  const applied = rows.map((row) => row.migration_name)
  const pending = migrations.filter(({ name }) => !applied.includes(name))
  const unknown = applied.find((name) => !migrations.some((known) => known.name === name))
  if (!unknown) return pending
  throw new FolioError(
    pending.length === migrations.length
      ? `The database belongs to another Prisma app: it has the migration ${unknown}, and none of Folio's. Set DATABASE_URL to a database of Folio's own.`
      : `The database is newer than this Folio: it has the migration ${unknown}. Upgrade Folio, or set DATABASE_URL to another database.`,
  )
}

function remedy({ code }: { code?: string }): string {
  switch (code) {
    case '25006':
      return 'Start Folio once on the primary, then on its replicas, or set PRIMARY_DATABASE_URL.'
    case '3F000':
    case '42501':
      return "Set DATABASE_URL to a user that owns Folio's tables and has USAGE and CREATE on the schema public."
    default:
      return 'Nothing was changed. Folio needs a database of its own.'
  }
}
