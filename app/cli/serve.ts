import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { generateClient } from '#app/database/generate-client.ts'
import { openForServing } from '#app/database/open.ts'
import { currentBuild } from '#app/host/build.ts'
import { startHost } from '#app/host/host.ts'
import { checkPort } from '#app/host/port.ts'
import { DEFAULT_POSTS_DIR, readSettings, type Settings } from '#app/settings.server.ts'
import { misuse, parseArguments } from './arguments.ts'
import { checkFolder } from './seed.ts'
import { beforeStopping } from './signals.ts'

export async function serveCommand(args: string[]): Promise<void> {
  if (parseArguments(args, {}).positionals.length > 0) throw misuse('serve takes no arguments')
  const settings = readSettings()
  checkPort(settings)

  const [{ url, applied, isSeeded, lacksAccount }] = await Promise.all([
    openForServing(settings),
    generateClient(),
  ])
  if (applied.length > 0) console.log(`Migrated the database: ${applied.join(', ')}`)
  Object.assign(process.env, { DATABASE_URL: url, NODE_ENV: 'production' })

  const [, build] = await Promise.all([
    isSeeded ? undefined : seedFirstTime(settings),
    currentBuild(() => console.log('Building the site…')),
  ])
  beforeStopping(await startHost(build, settings))
  console.log(`Folio is serving ${addresses(settings)}`)
  if (lacksAccount) {
    console.log(
      'To write in the browser, make the first account: bun run folio user add you@example.com --name "Your name"',
    )
  }
}

/** In a process of its own, so that the server never holds the Markdown tools in its memory. */
async function seedFirstTime({ postsDir }: Settings): Promise<void> {
  if (postsDir === DEFAULT_POSTS_DIR && !existsSync(postsDir)) return
  checkFolder(postsDir)
  const seed = Bun.spawn([process.execPath, join(import.meta.dirname, 'folio.ts'), 'seed'], {
    env: process.env,
    stdio: ['ignore', 'inherit', 'inherit'],
  })
  process.on('exit', () => seed.kill())
  // A seed names its own faults, and whatever it could publish is worth serving.
  await seed.exited
}

function addresses({ host, port, siteUrl }: Settings): string {
  const name = /^(127\.0\.0\.1|0\.0\.0\.0|::)$/.test(host) ? 'localhost' : host
  const local = `http://${name.includes(':') ? `[${name}]` : name}:${port}`
  return local === siteUrl ? local : `${local} as ${siteUrl}`
}
