import { expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { currentBuild } from '#app/host/build.ts'

// Strings that outlive minifying. Each is looked for in the server's bundle too, so none goes stale.
const traces = {
  Prisma: /prisma/i,
  pg: /connectionString|from "pg"/,
  SQL: /list_pages|visible_listings/,
  'the pagination service': /includePageCount|withCursor/,
  settings: /DATABASE_URL|DATA_DIR|POSTS_DIR|SITE_URL|PAGE_CACHE_MB/,
}

const build = await currentBuild()
const filesIn = (folder) =>
  [...new Bun.Glob('**/*.{js,css,html,json,map}').scanSync(join(build, folder))].map((file) =>
    readFileSync(join(build, folder, file), 'utf8'),
  )

test.each(Object.entries(traces))('the browser gets no trace of %s', (_, trace) => {
  expect(filesIn('client')).not.toBeEmpty()
  expect(filesIn('client').flatMap((code) => code.match(trace) ?? [])).toEqual([])
  expect(filesIn('server').some((code) => trace.test(code))).toBe(true)
})
