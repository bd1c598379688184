import type { ClientBase, PoolConfig } from 'pg'
import { CarefulClient } from './careful-client.ts'
import { readConnectionString } from './connection-string.ts'

// Prisma's adapter misreads times in any other zone or style. PgBouncer carries these two settings
// from one transaction to the next, but refuses them as start-up options. Prisma also looks for
// tables in `public` alone, while a role with a schema of its own name would look there first.
const SESSION = `SET TimeZone = 'UTC'; SET DateStyle = 'ISO';
  SELECT set_config('search_path', 'public', false) WHERE current_schema() IS DISTINCT FROM 'public'`

/** How every connection to the database is made. */
export const poolConfig = (url: string): PoolConfig => ({
  ...readConnectionString(url),
  Client: CarefulClient,
  application_name: 'folio',
  connectionTimeoutMillis: 10_000,
  keepAlive: true,
  onConnect: (client: ClientBase) => client.query(SESSION),
})
