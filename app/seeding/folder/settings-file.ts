import { FolioError } from '#app/folio-error.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import { parseData } from '#app/rendering/front-matter/parse.ts'
import { type Entry, readText } from './folder.ts'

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
