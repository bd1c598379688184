// `bun run test [PATH…]`: unit and database tests, then the browser's.

import { runCommand } from '#app/cli/command.ts'
import { generateClient } from '#app/database/generate-client.ts'
import { currentBuild } from '#app/host/build.ts'
import { findChromium } from './chromium.ts'
import { testServerUrl } from './cluster.ts'

const BROWSER = 'tests/browser'
const BUN_TEST = ['test', '--parallel=2', '--no-isolate', '--timeout=120000', '--only-failures']
const PLAYWRIGHT = ['x', 'playwright', 'test', '--config', BROWSER]

async function run(args, env = {}) {
  const child = Bun.spawn([process.execPath, ...args], {
    env: { ...process.env, ...env },
    stdout: 'inherit',
  })
  return (await child.exited) === 0
}

await runCommand(async () => {
  const [chromium] = await Promise.all([
    findChromium(),
    generateClient().then(() => currentBuild()),
    // Held from here, the database need not start and stop for each file.
    testServerUrl(),
  ])
  const paths =
    process.argv.length > 2 ? process.argv.slice(2) : ['tests/unit', 'tests/database', BROWSER]
  const { browser, other } = Object.groupBy(paths, (path) =>
    path.includes(BROWSER) ? 'browser' : 'other',
  )
  const results = [
    !other || (await run([...BUN_TEST, ...other])),
    !browser || (await run([...PLAYWRIGHT, ...browser], { CHROMIUM_PATH: chromium })),
  ]
  process.exit(results.every(Boolean) ? 0 : 1)
})
