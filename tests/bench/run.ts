// `bun run bench [NAME…]`: each benchmark in a process of its own, one after another.

import { availableParallelism } from 'node:os'
import { runCommand } from '#app/cli/command.ts'
import { generateClient } from '#app/database/generate-client.ts'
import { FolioError } from '#app/folio-error.ts'

const ALL = [
  'paging',
  'counted',
  'search',
  'serving',
  'editing',
  'seed',
  'import',
  'comments',
  'audience',
]

await runCommand(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
  const unknown = names.find((name) => !ALL.includes(name))
  if (unknown)
    throw new FolioError(`There is no benchmark "${unknown}". Choose from ${ALL.join(', ')}.`)

  await generateClient()
  console.log(`Bun ${Bun.version}, ${availableParallelism()} cores`)
  for (const name of names) {
    console.log(`\n## ${name}\n`)
    const bench = Bun.spawn([process.execPath, `${import.meta.dirname}/${name}.ts`], {
      stdout: 'inherit',
    })
    if ((await bench.exited) !== 0) throw new FolioError(`The benchmark "${name}" failed.`)
  }
})
