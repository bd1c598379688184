import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '#app/installation.ts'

const FOLDER = join(packageRoot, 'prisma/migrations')

export const migrations = readdirSync(FOLDER, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ name, sql: readFileSync(join(FOLDER, name, 'migration.sql'), 'utf8') }))
  .sort((a, b) => a.name.localeCompare(b.name))

const MADE =
  /CREATE (?:OR REPLACE |UNLOGGED |MATERIALIZED )*(SCHEMA|TABLE|VIEW|SEQUENCE|FUNCTION|PROCEDURE) (?:IF NOT EXISTS )?(?:"?public"?\.)?"?(%I|\w+)\b(?!"?\.)/gi

/**
 * Everything that the migrations make, as `table posts` or `function horizon`. It is read from
 * them, as `public` may hold another app's things too. Where a loop makes `%I`, any string of that
 * migration may be the name.
 */
export const madeByMigrations = (): string[] =>
  migrations.flatMap(({ sql }) =>
    [...sql.matchAll(MADE)].flatMap(([, kind, name]) => {
      const names = name === '%I' ? (sql.match(/(?<=')\w+(?=')/g) ?? []) : [name]
      return names.map((each) => `${kind?.toLowerCase()} ${each}`)
    }),
  )
