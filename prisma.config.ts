import { defineConfig } from 'prisma/config'
import { runCommand } from './app/cli/command.ts'
import { databaseUrlOf } from './app/database/open.ts'
import { readSettings } from './app/settings.server.ts'

// The seed opens the database by itself, and `generate` and the like need none.
const needsDatabase = /^(migrate |studio|db (?!seed))/.test(process.argv.slice(2).join(' '))

// Prisma would split a seed's arguments at their spaces, so they go around it.
if (process.argv.includes('--')) {
  process.env.FOLIO_SEED_ARGUMENTS = JSON.stringify(
    process.argv.slice(process.argv.indexOf('--') + 1),
  )
}

let url: string | undefined
if (needsDatabase) {
  await runCommand(async () => {
    url = await databaseUrlOf(readSettings())
  })
}

// The paging library's SQL makes these, so Prisma Migrate is to leave them alone.
const countedTables = ['listings', 'comments'].flatMap((list) =>
  ['short_runs', 'long_runs', 'pending', 'folds'].map((table) => `public.counted_${list}_${table}`),
)

export default defineConfig({
  schema: 'prisma',
  experimental: { externalTables: true },
  tables: { external: countedTables },
  migrations: { path: 'prisma/migrations', seed: 'bun prisma/seed.ts' },
  datasource: { url },
})
