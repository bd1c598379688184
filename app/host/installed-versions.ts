import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

/**
 * `name@version` of a package and of all that it depends on, however deeply, as they are installed.
 * A lockfile would not do: a dependency has none of its own, and each package manager has another.
 */
export function installedVersions(root: string): string[] {
  const folders = new Set([root])
  const versions = []
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    versions.push(`${manifest.name}@${manifest.version}`)
    for (const name of Object.keys(manifest.dependencies ?? {})) {
      const found = findPackage(name, folder)
      if (found) folders.add(found)
    }
  }
  return versions.sort()
}

/** `Bun.resolveSync` would refuse a manifest that its package does not export. */
function findPackage(name: string, from: string): string | null {
  const folder = join(from, 'node_modules', name)
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder)
  return dirname(from) === from ? null : findPackage(name, dirname(from))
}
