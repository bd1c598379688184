import { readSettings } from '#app/settings.server.ts'
import { type Client, createClient } from './client.server.ts'

const TIMEOUT_MS = 4000

function connect(): Client {
  const { databaseUrl } = readSettings()
  if (!databaseUrl) throw new Error('Start the site with `bun start`, `bun dev` or `folio serve`.')
  // Timed on this side, because a database that hangs keeps no `statement_timeout`.
  return createClient(databaseUrl, {
    connectionTimeoutMillis: TIMEOUT_MS,
    query_timeout: TIMEOUT_MS,
  })
}

const shared = globalThis as { prisma?: Client }

/** The client that the site reads through. It outlives a hot reload, and its connections with it. */
export const prisma = shared.prisma ?? connect()

if (process.env.NODE_ENV !== 'production') shared.prisma = prisma
