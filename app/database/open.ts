import { Pool } from 'pg'
import { FolioError } from '#app/folio-error.ts'
import type { Settings } from '#app/settings.server.ts'
import { leaseEmbedded } from './embedded/lease.ts'
import { migrate, pendingMigrations } from './migrate.ts'
import { poolConfig } from './pool-config.ts'

const OLDEST_VERSION = 15

type Place = Pick<Settings, 'databaseUrl' | 'dataDir'>

/** `DATABASE_URL`, or else the embedded database, which then runs as long as this process. */
export const databaseUrlOf = async ({ databaseUrl, dataDir }: Place): Promise<string> =>
  databaseUrl ?? (await leaseEmbedded(dataDir)).url

/** Reaches the database, checks that Folio can use it, and brings its tables up to date. */
export async function openDatabase(place: Place, { mayUpgrade = true } = {}) {
  const url = await databaseUrlOf(place)
  const pool = new Pool(poolConfig(url)).on('error', () => {})
  try {
    const isEmpty = await inspect(pool, url)
    if (!mayUpgrade && !isEmpty && (await pendingMigrations(pool)).length > 0) {
      throw new FolioError(
        'The database needs an upgrade first. Start the server once, then try again.',
      )
    }
    const applied = await migrate(pool)
    const { rowCount } = await pool.query('SELECT FROM sites')
    return { url, applied, isSeeded: rowCount !== 0 }
  } finally {
    await pool.end()
  }
}

async function inspect(pool: Pool, url: string): Promise<boolean> {
  const { host, pathname } = new URL(url)
  const refusal = (cause: string, remedy: string) =>
    new FolioError(`Cannot use the database at ${host}${pathname}: ${cause}. ${remedy}`)

  const { rows } = await pool
    .query(`SELECT current_setting('server_version_num')::int / 10000 AS version,
      current_setting('server_encoding') AS encoding, to_regclass('sites') IS NULL AS empty`)
    .catch((error) => {
      const remedy = 'Start it or correct DATABASE_URL; without that setting Folio runs its own.'
      throw refusal(error.message || error.code, remedy)
    })
  const { version, encoding, empty } = rows[0]
  if (version < OLDEST_VERSION) {
    throw refusal(`it runs PostgreSQL ${version}`, `Use version ${OLDEST_VERSION} or newer.`)
  }
  if (encoding !== 'UTF8') throw refusal(`its encoding is ${encoding}`, 'Create it as UTF8.')
  return empty
}
