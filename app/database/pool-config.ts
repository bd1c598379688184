import type { ClientBase, PoolConfig } from 'pg'

/** How every connection to the database is made. */
export const poolConfig = (url: string): PoolConfig => ({
  connectionString: url,
  application_name: 'folio',
  connectionTimeoutMillis: 10_000,
  keepAlive: true,
  // Prisma's adapter misreads times in any other zone or style. PgBouncer carries these two
  // settings from one transaction to the next, but refuses them as start-up options.
  onConnect: (client: ClientBase) => client.query(`SET TimeZone = 'UTC'; SET DateStyle = 'ISO'`),
})
