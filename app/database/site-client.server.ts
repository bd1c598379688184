import { type Client, createClient } from './client.server.ts'

const CONNECT_MS = 4000
/** A database that hangs answers no request to cancel either. */
const HANG_MS = 500

type Name = 'prisma' | 'primary'

const shared = globalThis as { [name in Name]?: Client }

/** A client of the running site. It outlives a hot reload, and its connections with it. */
export function siteClient(name: Name, url: string | undefined, timeoutMs: number): Client {
  if (!url) throw new Error('Start the site with `bun start`, `bun dev` or `folio serve`.')
  const client =
    shared[name] ??
    createClient(url, {
      connectionTimeoutMillis: CONNECT_MS,
      cancelAfterMs: timeoutMs - HANG_MS,
      query_timeout: timeoutMs,
    })
  if (process.env.NODE_ENV !== 'production') shared[name] = client
  return client
}
