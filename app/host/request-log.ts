import { pathOf, targetOf } from './address.ts'
import type { Handled } from './handler.ts'

const FLUSH_MS = 50
const LONGEST_PATH = 500

let lines = ''

function flush(): void {
  if (lines) process.stdout.write(lines)
  lines = ''
}

process.on('exit', flush)
// Whatever reads the log may go away, as `| head` does. The site goes on.
process.stdout.on('error', () => {})

/** One line of JSON on standard output. Lines are written in batches, as a write costs more than a hit. */
export function logRequest(
  request: Request,
  { response, cache, isPrivate }: Handled,
  startedAt: number,
): void {
  // A private query may hold a secret, such as a link that sets a password.
  const path = isPrivate ? pathOf(targetOf(request)) : targetOf(request)
  if (!lines) setTimeout(flush, FLUSH_MS)
  lines += `${JSON.stringify({
    time: new Date().toISOString(),
    method: request.method,
    path: path.slice(0, LONGEST_PATH),
    status: response.status,
    ms: Math.round((performance.now() - startedAt) * 10) / 10,
    cache,
  })}\n`
}
