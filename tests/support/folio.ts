import { join } from 'node:path'
import { freePort } from '#app/database/embedded/login.ts'
import { packageRoot } from '#app/installation.ts'

const FOLIO = [process.execPath, join(packageRoot, 'app/cli/folio.ts')]

/** Empty values override the author's `.env`. No test may reach the default `DATA_DIR`. */
const isolatedEnv = (env = {}) => ({
  ...process.env,
  NODE_ENV: undefined,
  DATABASE_URL: '',
  PRIMARY_DATABASE_URL: '',
  CLIENT_IP_HEADER: '',
  DATA_DIR: join(packageRoot, '.cache/test-data'),
  POSTS_DIR: '',
  HOST: '',
  PORT: '',
  SITE_URL: '',
  PAGE_CACHE_MB: '',
  REQUEST_LOG: 'off',
  ...env,
})

/** Starts a command, and gathers what it prints on both streams. */
export function launch(command, { env = {}, cwd = packageRoot, ...options } = {}) {
  const child = Bun.spawn(command, { cwd, env: isolatedEnv(env), stderr: 'pipe', ...options })
  let output = ''
  const gather = async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) output += text
  }
  const finished = Promise.all([child.exited, gather(child.stdout), gather(child.stderr)]).then(
    ([exitCode]) => ({ exitCode, output }),
  )
  return {
    child,
    finished,
    output: () => output,
    async printed(pattern) {
      while (!pattern.test(output)) {
        const ended = await Promise.race([finished, Bun.sleep(20)])
        if (ended && !pattern.test(output)) throw new Error(`Ended without ${pattern}:\n${output}`)
      }
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal)
      return finished
    },
  }
}

export const launchFolio = (args, env = {}) => launch([...FOLIO, ...args], { env })

export const runFolio = (args, env = {}) => launchFolio(args, env).finished

/** `folio serve` on a free port, once it listens. */
export async function serve(env, command = [...FOLIO, 'serve'], options = {}) {
  const port = freePort()
  const server = launch(command, { env: { PORT: String(port), ...env }, ...options })
  await server.printed(/Folio is \w+ing/)
  return { ...server, port, url: `http://localhost:${port}` }
}
