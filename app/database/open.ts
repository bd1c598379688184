import { Pool } from 'pg'
import { FolioError } from '#app/folio-error.ts'
import type { Settings } from '#app/settings.server.ts'
import { tlsRemedy } from './connection-string.ts'
import { leaseEmbedded } from './embedded/lease.ts'
import { grantsWarning } from './grants.ts'
import { closeWebRoles, migrate, pendingMigrations } from './migrate.ts'
import { poolConfig } from './pool-config.ts'

const OLDEST_VERSION = 15
const REPLICA_LAG_SECONDS = 30

type Place = Pick<Settings, 'databaseUrl' | 'dataDir'> & { primaryDatabaseUrl?: string }

/** The database to write to. Without a setting it is the embedded one, which runs as long as this process. */
export const databaseUrlOf = async (place: Place): Promise<string> =>
  place.primaryDatabaseUrl ?? place.databaseUrl ?? (await leaseEmbedded(place.dataDir)).url

const hasReplica = ({ databaseUrl, primaryDatabaseUrl = databaseUrl }: Place) =>
  primaryDatabaseUrl !== databaseUrl

/** Reaches the database, checks that Folio can use it, and brings its tables up to date. */
export async function openDatabase(place: Place, { mayUpgrade = true, warns = false } = {}) {
  const url = await databaseUrlOf(place)
  return withPool(url, async (pool) => {
    const setting = hasReplica(place) ? 'PRIMARY_DATABASE_URL' : 'DATABASE_URL'
    const isEmpty = await inspect(pool, url, setting)
    if (!mayUpgrade && !isEmpty && (await pendingMigrations(pool)).length > 0) {
      throw new FolioError(
        'The database needs an upgrade first. Start the server once, then try again.',
      )
    }
    const applied = await migrate(pool)
    if (mayUpgrade) await closeWebRoles(pool)
    const warning = (warns || applied.length > 0) && (await grantsWarning(pool))
    if (warning) console.warn(warning)
    const { rowCount } = await pool.query('SELECT FROM sites')
    // A role that only serves readers may be kept from the accounts.
    const users = await pool.query('SELECT FROM users LIMIT 1').catch(() => null)
    return { url, applied, isSeeded: rowCount !== 0, lacksAccount: users?.rowCount === 0 }
  })
}

/** Opens the database that a server reads. It serves readers from a replica while the primary is away. */
export async function openForServing(place: Place): ReturnType<typeof openDatabase> {
  if (!hasReplica(place)) return openDatabase(place, { warns: true })

  const replica = { ...place, primaryDatabaseUrl: undefined }
  const primary = await openDatabase(place, { warns: true }).catch((error) => {
    if (!(error instanceof FolioError)) throw error
    console.warn(`${error.message} Until then, nothing can be written.`)
  })
  if (primary?.applied.length) await awaitMigrations(await databaseUrlOf(replica))
  const opened = await openDatabase(replica)
  return { ...opened, ...primary, url: opened.url }
}

const awaitMigrations = (url: string) =>
  withPool(url, async (pool) => {
    await inspect(pool, url, 'DATABASE_URL')
    for (let waited = 0; waited < REPLICA_LAG_SECONDS; waited += 0.25) {
      if ((await pendingMigrations(pool)).length === 0) return
      await Bun.sleep(250)
    }
  })

async function withPool<Result>(url: string, work: (pool: Pool) => Promise<Result>) {
  const pool = new Pool(poolConfig(url)).on('error', () => {})
  try {
    return await work(pool)
  } finally {
    await pool.end()
  }
}

async function inspect(pool: Pool, url: string, setting: string): Promise<boolean> {
  const { host, pathname } = new URL(url)
  const refusal = (cause: string, remedy: string) =>
    new FolioError(`Cannot use the database at ${host}${pathname}: ${cause}. ${remedy}`)

  const { rows } = await pool
    .query(`SELECT current_setting('server_version_num')::int / 10000 AS version,
      current_setting('server_encoding') AS encoding, to_regclass('sites') IS NULL AS empty`)
    .catch((error) => {
      const own = setting === 'DATABASE_URL' ? '; without that setting Folio runs its own' : ''
      const remedy = tlsRemedy(error) ?? `Start it or correct ${setting}${own}.`
      throw refusal(error.message || error.code, remedy)
    })
  const { version, encoding, empty } = rows[0]
  if (version < OLDEST_VERSION) {
    throw refusal(`it runs PostgreSQL ${version}`, `Use version ${OLDEST_VERSION} or newer.`)
  }
  if (encoding !== 'UTF8') throw refusal(`its encoding is ${encoding}`, 'Create it as UTF8.')
  return empty
}
