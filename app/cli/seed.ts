import { existsSync } from 'node:fs'
import { generateClient } from '#app/database/generate-client.ts'
import { openDatabase } from '#app/database/open.ts'
import { FolioError } from '#app/folio-error.ts'
import { readSettings } from '#app/settings.server.ts'
import { misuse, parseArguments } from './arguments.ts'
import { withProgress } from './progress-bar.ts'

export function checkFolder(folder: string): void {
  if (existsSync(folder)) return
  throw new FolioError(
    `There is no folder ${folder}. Name the folder of your posts, or set POSTS_DIR.`,
  )
}

export async function seedCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArguments(args, {
    demo: { type: 'string' },
    'dry-run': { type: 'boolean' },
    force: { type: 'boolean' },
  })
  if (values.demo !== undefined && !/^\d{1,8}$/.test(values.demo)) {
    throw misuse(`--demo takes a number of posts, not "${values.demo}"`)
  }
  const settings = readSettings()
  // A name with spaces arrives in pieces when it is typed without quotes.
  const folder = positionals.join(' ') || settings.postsDir
  checkFolder(folder)

  const dryRun = values['dry-run'] ?? false
  const [{ url }] = await Promise.all([
    openDatabase(settings, { mayUpgrade: !dryRun }),
    generateClient(),
  ])
  const { createClient } = await import('#app/database/client.server.ts')
  const { seed } = await import('#app/seeding/seed.ts')
  const { formatReport } = await import('#app/seeding/report.ts')

  const prisma = createClient(url)
  const demo = values.demo === undefined ? undefined : Number(values.demo)
  const report = await withProgress((onProgress) =>
    seed(prisma, { folder, demo, dryRun, force: values.force, onProgress }),
  ).finally(() => prisma.$disconnect())
  console.log(formatReport(report))
  process.exitCode = report.failures.length > 0 ? 1 : 0
}
