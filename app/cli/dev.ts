// `bun dev`: Vite's server on a preview database, which is seeded again whenever a post is saved.

import { join, resolve, sep } from 'node:path'
import { createServer } from 'vite'
import { generateClient } from '#app/database/generate-client.ts'
import { openDatabase } from '#app/database/open.ts'
import { checkPort } from '#app/host/port.ts'
import { readSettings } from '#app/settings.server.ts'
import { parseArguments } from './arguments.ts'
import { lineFor, runCommand } from './command.ts'
import { checkFolder } from './seed.ts'

/** Editors save in several steps. */
const SETTLE_MS = 40

await runCommand(async () => {
  const settings = readSettings()
  const folder = resolve(
    parseArguments(process.argv.slice(2), {}).positionals[0] ?? settings.postsDir,
  )
  checkFolder(folder)
  checkPort(settings)

  // Its own server, never `DATABASE_URL`: saving a file must not publish it.
  const preview = { databaseUrl: undefined, dataDir: join(settings.dataDir, 'preview') }
  const [{ url }] = await Promise.all([openDatabase(preview), generateClient()])
  const localUrl = `http://localhost:${settings.port}`
  Object.assign(process.env, { DATABASE_URL: url, PRIMARY_DATABASE_URL: url, SITE_URL: localUrl })

  const publish = await previewer(url, folder)
  await publish()
  const vite = await createServer({
    clearScreen: false,
    server: { host: settings.host, port: settings.port, strictPort: true },
  })
  await vite.listen()

  let announcedAt = Number.NEGATIVE_INFINITY
  function announce() {
    announcedAt = performance.now()
    vite.ws.send('folio:content')
  }
  // A page that was still loading has missed the news.
  vite.ws.on('folio:listening', (pageAge: number, page) => {
    if (performance.now() - announcedAt < pageAge) page.send({ type: 'full-reload' })
  })

  let queue = Promise.resolve()
  let settling: Timer | undefined
  vite.watcher.add(folder).on('all', (_, path) => {
    if (!path.startsWith(folder + sep)) return
    clearTimeout(settling)
    settling = setTimeout(() => {
      queue = queue.then(publish).then(announce)
    }, SETTLE_MS)
  })
  console.log(`Folio is previewing ${folder} at ${localUrl}`)
})

async function previewer(url: string, folder: string): Promise<() => Promise<void>> {
  const prisma = (await import('#app/database/client.server.ts')).createClient(url, { max: 1 })
  const { seed } = await import('#app/seeding/seed.ts')
  const { formatReport } = await import('#app/seeding/report.ts')
  return () =>
    seed(prisma, { folder, preview: true }).then(
      (report) => console.log(formatReport(report)),
      (error) => console.error(lineFor(error) ?? error),
    )
}
