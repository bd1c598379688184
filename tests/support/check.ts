// `bun run check`: style, types, and the direction of imports.

import { generateClient } from '#app/database/generate-client.ts'
import { currentBuild } from '#app/host/build.ts'
import { allWrongImports } from './import-direction.ts'

// The types come partly from generated code: Prisma's client, and the route tree that a build writes.
await generateClient()
await currentBuild()

const tools = [['biome', 'check', '--error-on-warnings'], ['tsc']].map(
  (tool) => Bun.spawn([process.execPath, 'x', ...tool], { stdout: 'inherit' }).exited,
)
const wrong = allWrongImports()
for (const line of wrong) console.error(line)

const isClean = (await Promise.all(tools)).every((code) => code === 0) && wrong.length === 0
console.log(isClean ? 'Style, types and imports are in order.' : 'The check failed.')
process.exit(isClean ? 0 : 1)
