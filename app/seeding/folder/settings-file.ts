import { FolioError } from '#app/folio-error.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import { parseData } from '#app/rendering/front-matter/parse.ts'
import { type Entry, type Folder, readText } from './folder.ts'

/** A YAML, TOML or JSON file that bears on every post, so that a fault in it stops the seed. */
export function readSettingsFile(file: Entry): Fields {
  try {
    const text = readText(file)
    const format = /\.toml$/i.test(file.name) ? 'toml' : 'yaml'
    return new Fields(parseData(text, format), text)
  } catch (error) {
    throw error instanceof FileFault ? settingsError(file, error) : error
  }
}

export function settingsError(file: Entry, fault: FileFault): FolioError {
  return new FolioError(`${file.path}:${fault.line}: ${fault.message}`)
}

/** The first of some names that the folder has as TOML, YAML or JSON. */
export const configFile = (folder: Folder, ...names: string[]): Entry | undefined =>
  names
    .flatMap((name) => ['toml', 'yaml', 'yml', 'json'].map((type) => `${name}.${type}`))
    .map((path) => folder.file(path))
    .find(Boolean)

/** The text of a config that is written in code. It is searched, and never run. */
export function scriptedConfig(folder: Folder, ...names: string[]): string | undefined {
  const top = folder.list(folder.root)
  const file = names
    .flatMap((name) => ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((type) => `${name}.${type}`))
    // The listing has hidden files too.
    .map((path) => top.get(path) ?? folder.file(path))
    .find(Boolean)
  return file && (file.kind === 'file' ? readText(file) : '')
}
