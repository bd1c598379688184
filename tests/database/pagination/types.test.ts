import { expect, test } from 'bun:test'
import { join } from 'node:path'
import { packageRoot } from '#app/installation.ts'
import { generatedClient } from '#tests/support/generated-client.ts'

await generatedClient('pagination')

// The library ships as source, so it is compiled under each user's own options.
test.each([
  ['a bundler', { module: 'ESNext', moduleResolution: 'Bundler', target: 'ES2017', types: [] }],
  ['Node', { module: 'NodeNext', lib: ['ES2022'], types: ['node'], strict: false }],
  [
    'the strictest options',
    {
      module: 'NodeNext',
      erasableSyntaxOnly: true,
      exactOptionalPropertyTypes: true,
      noImplicitOverride: true,
      noImplicitReturns: true,
      noPropertyAccessFromIndexSignature: true,
      noUncheckedIndexedAccess: true,
      verbatimModuleSyntax: true,
    },
  ],
])("the types are exact in a user's project, with %s", async (name, options) => {
  const path = join(packageRoot, `.cache/pagination/tsconfig-${name.replaceAll(' ', '-')}.json`)
  const base = { strict: true, noEmit: true, skipLibCheck: true, lib: ['ESNext', 'DOM'] }
  const files = [join(packageRoot, 'tests/fixtures/pagination/consumer.ts')]
  await Bun.write(path, JSON.stringify({ files, compilerOptions: { ...base, ...options } }))

  const tsc = join(packageRoot, 'node_modules/.bin/tsc')
  const { stdout, exitCode } = await Bun.$`${process.execPath} ${tsc} -p ${path}`.quiet().nothrow()
  expect([stdout.toString(), exitCode]).toEqual(['', 0])
})
