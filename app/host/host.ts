import { join } from 'node:path'
import { logError } from '#app/log.ts'
import type { Settings } from '#app/settings.server.ts'
import { holdBuild } from './build.ts'
import { createHandler, type Handled } from './handler.ts'
import { listening } from './port.ts'
import type { Server } from './private-lane.ts'
import type { App } from './renderer.ts'
import { logRequest } from './request-log.ts'
import { loadStaticFiles } from './static-files.ts'

const GRACE_MS = 10_000
const SHUTDOWN_MS = 5000

/** Serves a build. Gives a function that stops listening and finishes the work in hand. */
export async function startHost(build: string, settings: Settings): Promise<() => Promise<void>> {
  const hold = holdBuild(build)
  const app: App = await import(join(build, 'server/server.js'))
  // Start prints a stack trace for every malformed call, which would let anyone flood the log.
  console.error = logError
  const files = await loadStaticFiles(join(build, 'client'), settings.siteUrl)
  const handle = createHandler(app, files, settings)

  function fetch(request: Request, server: Server): Response | Promise<Response> {
    const startedAt = performance.now()
    const send = (handled: Handled) => {
      if (settings.logsRequests) logRequest(request, handled, startedAt)
      return handled.response
    }
    const handled = handle(request, server)
    return handled instanceof Promise ? handled.then(send) : send(handled)
  }

  const server = listening(settings, (where) =>
    Bun.serve({
      ...where,
      fetch,
      development: false,
      reusePort: false,
      idleTimeout: 30,
      // The private lane bounds each body, and says why. Bun would only close the connection.
      maxRequestBodySize: Number.MAX_SAFE_INTEGER,
    }),
  )
  return async () => {
    await Promise.race([server.stop(), Bun.sleep(GRACE_MS)])
    await Promise.race([app.shutDown(), Bun.sleep(SHUTDOWN_MS)])
    hold[Symbol.dispose]()
  }
}
