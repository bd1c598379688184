import { expect, test } from 'bun:test'
import { join } from 'node:path'
import { freePort } from '#app/database/embedded/login.ts'
import { packageRoot } from '#app/installation.ts'
import { testServerUrl } from '#tests/support/cluster.ts'
import { launch, runFolio } from '#tests/support/folio.ts'
import { scratch } from '#tests/support/scratch.ts'

function expectOneLine({ exitCode, output }, cause) {
  expect(output).toMatch(/^.+\n$/)
  expect(output).toMatch(cause)
  expect(output).not.toContain('hunter2')
  expect(exitCode).toBe(1)
}

test('--help and --version', async () => {
  expect((await runFolio(['seed', '--help'])).output).toContain('--dry-run')
  expect(await runFolio(['--version'])).toEqual({
    exitCode: 0,
    output: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  })
})

test.each([
  [['publish'], /no command "publish"/],
  [['seed', '--forse'], /--forse/],
  [['seed', '--demo', 'many'], /--demo.*"many"/],
  [['seed', 'no such folder'], /no folder no such folder.*POSTS_DIR/],
  [['import', 'export.xml'], /FILE and a FOLDER/],
])('folio %p names its fault', async (args, cause) => {
  expectOneLine(await runFolio(args), cause)
})

test('a taken port', async () => {
  using taken = Bun.serve({ hostname: '127.0.0.1', port: 0, fetch: () => new Response() })
  expectOneLine(await runFolio(['serve'], { PORT: String(taken.port) }), /already in use.*PORT/)
})

test('an unreachable database, and a wrong password', async () => {
  const nowhere = `postgresql://folio:hunter2@127.0.0.1:${freePort()}/blog`
  expectOneLine(await runFolio(['seed'], { DATABASE_URL: nowhere }), /ECONNREFUSED.*DATABASE_URL/)
  const locked = (await testServerUrl()).replace(/:[\w-]+@/, ':hunter2@')
  expectOneLine(await runFolio(['seed'], { DATABASE_URL: locked }), /password.*DATABASE_URL/)
})

test('a DATA_DIR that is a file', async () => {
  using folder = scratch({ data: '' })
  expectOneLine(await runFolio(['seed'], { DATA_DIR: folder.path('data') }), /DATA_DIR/)
})

test.each(['utf8', 'utf16le'])(
  'a malformed setting in a .env saved on Windows as %s',
  async (encoding) => {
    using folder = scratch({
      '.env': Buffer.from('\ufeffPAGE_CACHE_MB="lots"\r\nOTHER=1\r\n', encoding),
    })
    const command = [process.execPath, join(packageRoot, 'app/cli/folio.ts'), 'seed']
    const seed = launch(command, { cwd: folder.root, env: { PAGE_CACHE_MB: undefined } })
    expectOneLine(await seed.finished, /PAGE_CACHE_MB must be a whole number.*"lots"/)
  },
)
