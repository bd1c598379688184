import { readSettings } from '#app/settings.server.ts'
import { siteClient } from './site-client.server.ts'

const TIMEOUT_MS = 4000

/** The client that the public reads through. */
export const prisma = siteClient('prisma', readSettings().databaseUrl, TIMEOUT_MS)
