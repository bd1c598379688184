import { readSettings } from '#app/settings.server.ts'
import { siteClient } from './site-client.server.ts'

/** Long enough to store the largest upload, or to publish after a seed. */
const TIMEOUT_MS = 120_000

/** The client for writes and private reads. Its pool is its own, so it takes nothing from readers. */
export const primary = siteClient('primary', readSettings().primaryDatabaseUrl, TIMEOUT_MS)
