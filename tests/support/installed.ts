import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { packageRoot } from '#app/installation.ts'
import { scratch } from './scratch.ts'

/** Unpacks the package's tarball into `folder`, and lends it this checkout's dependencies. */
export async function installCopy(folder, modules = join(folder, 'node_modules')) {
  using packed = scratch()
  await Bun.$`${process.execPath} pm pack --quiet --filename ${packed.path('folio.tgz')}`
    .cwd(packageRoot)
    .quiet()
  for (const made of [folder, modules]) mkdirSync(made, { recursive: true })
  await Bun.$`tar -xzf ${packed.path('folio.tgz')} --strip-components=1 -C ${folder}`
  for (const name of readdirSync(join(packageRoot, 'node_modules')).filter(
    (name) => name[0] !== '.',
  )) {
    symlinkSync(join(packageRoot, 'node_modules', name), join(modules, name))
  }
}
