import { expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { currentBuild } from '#app/host/build.ts'
import { insertPosts } from '#tests/support/rows.ts'
import { startSite } from '#tests/support/site.ts'

// Strings that outlive minifying. Each is looked for in the server's bundle too, so none goes stale.
const traces = {
  Prisma: /prisma/i,
  pg: /connectionString|from "pg"/,
  SQL: /list_pages|visible_listings/,
  'the pagination service': /includePageCount|withCursor/,
  settings: /\bDATABASE_URL|DATA_DIR|POSTS_DIR|SITE_URL|PAGE_CACHE_MB/,
  "better-auth's server": /internalAdapter/,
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

const adminTraces = {
  'private functions': /private_\w+_[\da-f]{8}/,
  'views and styles': /admin-(button|heading|list)/,
  'table of permissions': /\bsettings:\{author:/,
  'sign-in client': /passkey\/verify-authentication/,
  editor: /cm-content/,
}

/** The scripts and styles that a reader's page names, and all that those import. */
async function readersFiles(site) {
  const html = await (await fetch(`${site.url}/posts/post-1`)).text()
  const names = new Set(html.match(/(?<=\/assets\/)[\w.-]+\.(js|css)/g))
  const files = []
  for (const name of names) {
    const code = readFileSync(join(build, 'client/assets', name), 'utf8')
    const imports = name.endsWith('.js') ? new Bun.Transpiler().scanImports(code) : []
    for (const { kind, path } of imports) if (kind === 'import-statement') names.add(basename(path))
    files.push(code)
  }
  return files
}

test("a reader's browser gets nothing of the admin", async () => {
  const site = await startSite()
  await insertPosts(site.db, 1)
  const files = await readersFiles(site).finally(site.stop)
  expect(files.join('')).toContain('public_getPostPage')
  for (const [what, trace] of Object.entries(adminTraces)) {
    expect(
      files.flatMap((code) => code.match(trace) ?? []),
      what,
    ).toEqual([])
    expect(
      filesIn('client').some((code) => trace.test(code)),
      what,
    ).toBe(true)
  }
})
