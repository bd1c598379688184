import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { FileLock } from '#app/file-lock.ts'
import { FolioError } from '#app/folio-error.ts'
import { isDependency, packageRoot } from '#app/installation.ts'
import { installedVersions } from './installed-versions.ts'

const OUTPUT = join(packageRoot, '.output')
const SOURCES = ['app', 'public', 'package.json', 'tsconfig.json', 'vite.config.ts']
const UNBUNDLED = /^app\/(cli|host|importing|seeding|route-tree\.gen)\b/
/** A server may be loading the previous build while a new one is made. */
const BUILDS_KEPT = 3

/** The folder that holds a build of the code as it stands, made now if there is none. */
export async function currentBuild(onBuild: () => void = () => {}): Promise<string> {
  const build = join(OUTPUT, `build-${fingerprint()}`)
  if (fs.existsSync(build)) return build

  fs.mkdirSync(OUTPUT, { recursive: true })
  using lock = new FileLock(join(OUTPUT, 'build.lock'))
  await lock.take()
  if (fs.existsSync(build)) return build

  onBuild()
  const draft = join(OUTPUT, 'draft')
  fs.rmSync(draft, { recursive: true, force: true })
  await (isDependency ? buildFromCopy(draft) : runVite(packageRoot, draft))
  fs.renameSync(draft, build)
  removeOldBuilds()
  return build
}

const useLock = (build: string) => new FileLock(join(build, 'in-use.lock'))

/** A server loads the admin's code only when it is first asked for, so its build has to stay. */
export function holdBuild(build: string): Disposable {
  const lock = useLock(build)
  lock.share()
  return lock
}

function fingerprint(): string {
  const files = [...new Bun.Glob('{app,public}/**').scanSync(packageRoot), ...SOURCES]
  const hash = new Bun.SHA256().update(installedVersions(packageRoot).join())
  for (const file of files.filter((file) => !UNBUNDLED.test(file)).sort()) {
    const path = join(packageRoot, file)
    const isFile = fs.statSync(path, { throwIfNoEntry: false })?.isFile()
    if (isFile) hash.update(`${file}\0`).update(fs.readFileSync(path))
  }
  return hash.digest('hex').slice(0, 16)
}

async function runVite(root: string, output: string): Promise<void> {
  const vite = join(dirname(Bun.resolveSync('vite/package.json', packageRoot)), 'bin/vite.js')
  const child = Bun.spawn([process.execPath, vite, 'build', '--logLevel', 'error'], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production', FOLIO_BUILD_OUTPUT: output },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const stop = () => child.kill()
  process.on('exit', stop)
  const [complaint, exitCode] = await Promise.all([new Response(child.stderr).text(), child.exited])
  process.off('exit', stop)
  if (exitCode !== 0) throw new FolioError(`The site could not be built:\n${complaint.trim()}`)
}

/** Start and React leave alone whatever lies under `node_modules`, so they are given a copy. */
async function buildFromCopy(output: string): Promise<void> {
  const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'folio-build-')))
  const root = join(scratch, 'folio')
  try {
    for (const source of SOURCES) {
      fs.cpSync(join(packageRoot, source), join(root, source), { recursive: true })
    }
    fs.symlinkSync(dirname(packageRoot), join(scratch, 'node_modules'))
    const ownModules = join(packageRoot, 'node_modules')
    if (fs.existsSync(ownModules)) fs.symlinkSync(ownModules, join(root, 'node_modules'))
    await runVite(root, output)
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true })
  }
}

function removeOldBuilds(): void {
  const builds = fs
    .readdirSync(OUTPUT)
    .filter((name) => name.startsWith('build-'))
    .map((name) => join(OUTPUT, name))
    .sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs)
  for (const build of builds.slice(BUILDS_KEPT)) {
    using lock = useLock(build)
    if (lock.tryTake()) fs.rmSync(build, { recursive: true })
  }
}
