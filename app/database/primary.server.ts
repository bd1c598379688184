import { readSettings } from '#app/settings.server.ts'
import { siteClient } from './site-client.server.ts'

/** Long enough to store the largest upload, or to publish after a seed. */
const TIMEOUT_MS = 120_000

/** The client for writes and private reads. Its pool is its own, so it takes nothing from readers. */
export const primary = siteClient('primary', readSettings().primaryDatabaseUrl, TIMEOUT_MS)

/** False on a replica that has no `PRIMARY_DATABASE_URL`, and for a role that may only read. */
export async function canWrite(): Promise<boolean> {
  const [{ can }] = await primary.$queryRaw<[{ can: boolean }]>`
    SELECT current_setting('transaction_read_only') = 'off'
      AND has_table_privilege('posts', 'INSERT') AS can`
  return can
}
