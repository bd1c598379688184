// Applies migrations and records them as `prisma migrate deploy` does. That command needs an engine
// that is downloaded, a session of its own and a database that takes writes; a server may start
// with none of these, behind PgBouncer or on a replica.

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Pool, PoolClient } from 'pg'
import { FolioError } from '#app/folio-error.ts'
import { packageRoot } from '#app/installation.ts'

const FOLDER = join(packageRoot, 'prisma/migrations')
/** The lock that Prisma's own migrations take. */
const LOCK = 72_707_369

export const migrations = readdirSync(FOLDER, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ name, sql: readFileSync(join(FOLDER, name, 'migration.sql'), 'utf8') }))
  .sort((a, b) => a.name.localeCompare(b.name))

/** Applies what is pending in one transaction, and gives the names. Writes nothing otherwise. */
export async function migrate(pool: Pool): Promise<string[]> {
  if ((await pendingMigrations(pool)).length === 0) return []

  const client = await pool.connect()
  try {
    await client.query(
      `BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(${LOCK})`,
    )
    await client.query(`CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
      migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
      started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count int NOT NULL DEFAULT 0)`)
    // Another server may have done the work while this one waited for the lock.
    const pending = await pendingMigrations(client)
    for (const { name, sql } of pending) {
      await client.query(sql)
      await client.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, clock_timestamp(), 1)`,
        [crypto.randomUUID(), Bun.SHA256.hash(sql, 'hex'), name],
      )
    }
    await client.query('COMMIT')
    return pending.map(({ name }) => name)
  } catch (error) {
    if (error instanceof FolioError) throw error
    throw new FolioError(
      `Could not migrate the database: ${(error as Error).message}. ${remedy(error)}`,
    )
  } finally {
    client.release(true)
  }
}

export async function pendingMigrations(database: Pool | PoolClient): Promise<typeof migrations> {
  const { rows: tables } = await database.query(`SELECT to_regclass('_prisma_migrations') AS name`)
  if (tables[0].name === null) return migrations

  const { rows } = await database.query<{ migration_name: string }>(
    'SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL',
  )
  const applied = rows.map((row) => row.migration_name)
  const unknown = applied.find((name) => !migrations.some((known) => known.name === name))
  if (unknown) {
    throw new FolioError(
      `The database is newer than this Folio: it has the migration ${unknown}. Upgrade Folio, or set DATABASE_URL to another database.`,
    )
  }
  return migrations.filter(({ name }) => !applied.includes(name))
}

function remedy(error: unknown): string {
  switch ((error as { code?: string }).code) {
    case '25006':
      return 'Start Folio once on the primary, then on its replicas.'
    case '42501':
      return 'Set DATABASE_URL to a user that owns the database.'
    default:
      return 'Nothing was changed. Folio needs a database of its own.'
  }
}
