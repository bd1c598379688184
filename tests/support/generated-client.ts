import { mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { FileLock } from '#app/file-lock.ts'
import { packageRoot } from '#app/installation.ts'

const manifest = Bun.resolveSync('prisma/package.json', packageRoot)

export const runPrisma = (args, cwd = packageRoot) =>
  Bun.$`${process.execPath} ${join(dirname(manifest), 'build/index.js')} ${args}`
    .cwd(cwd)
    .env({ ...process.env, CHECKPOINT_DISABLE: '1' })
    .quiet()

/** The Prisma client of `tests/fixtures/<name>/schema.prisma`, generated unless that is done. */
export async function generatedClient(name) {
  const schema = join(packageRoot, 'tests/fixtures', name, 'schema.prisma')
  const folder = join(packageRoot, '.cache', name)
  const source = (await Bun.file(manifest).json()).version + (await Bun.file(schema).text())
  const stamp = join(folder, `client/.source-${Bun.hash(source).toString(36)}`)
  mkdirSync(folder, { recursive: true })
  using lock = new FileLock(join(folder, 'generate.lock'))
  await lock.take()
  if (!(await Bun.file(stamp).exists())) {
    await runPrisma(['generate', '--schema', schema])
    await Bun.write(stamp, '')
  }
  return await import(join(folder, 'client/client.ts'))
}
