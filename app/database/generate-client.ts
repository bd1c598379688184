import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { FileLock } from '#app/file-lock.ts'
import { FolioError } from '#app/folio-error.ts'
import { packageRoot } from '#app/installation.ts'

/** Runs `prisma generate` if its output is missing or stale. No install script can be relied on. */
export async function generateClient(): Promise<void> {
  const manifest = Bun.resolveSync('prisma/package.json', packageRoot)
  const files = new Bun.Glob('prisma/**/*.prisma').scanSync({ cwd: packageRoot, absolute: true })
  const schema = [...files].sort().map((file) => readFileSync(file, 'utf8'))
  const wanted = Bun.SHA256.hash((await Bun.file(manifest).json()).version + schema, 'hex')
  const stamp = join(packageRoot, 'app/database/generated/.source')
  const isCurrent = async () =>
    (await Bun.file(stamp)
      .text()
      .catch(() => '')) === wanted
  if (await isCurrent()) return

  mkdirSync(join(packageRoot, '.cache'), { recursive: true })
  using lock = new FileLock(join(packageRoot, '.cache/generate.lock'))
  await lock.take()
  if (await isCurrent()) return

  const prisma = join(dirname(manifest), 'build/index.js')
  const { exitCode, stderr } = await Bun.$`${process.execPath} ${prisma} generate`
    .cwd(packageRoot)
    .env({ ...process.env, CHECKPOINT_DISABLE: '1' })
    .quiet()
    .nothrow()
  if (exitCode !== 0) throw new FolioError(`prisma generate failed: ${stderr.toString().trim()}`)
  await Bun.write(stamp, wanted)
}
