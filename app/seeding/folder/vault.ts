import { posix } from 'node:path'
import { FolioError } from '#app/folio-error.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import { type Entry, type Folder, isHidden } from './folder.ts'
import { glob, orAbove, type PathTest } from './path-tests.ts'
import { readSettingsFile } from './settings-file.ts'

/** A folder that is written in with Obsidian, whatever publishes it. */
export class Vault {
  constructor(
    private readonly folder: Folder,
    readonly root: Entry,
  ) {}

  /** The first vault at the top, at one of `paths`, or just below either. */
  static find(folder: Folder, paths: string[]): Vault | undefined {
    const tops = ['', ...paths].flatMap((path) => folder.find(path) ?? [])
    const below = tops.flatMap((top) => folder.entries(top)).filter(({ name }) => !isHidden(name))
    const root = [...tops, ...below].find((entry) =>
      folder.entries(entry).some(({ name }) => name === '.obsidian'),
    )
    return root && new Vault(folder, root)
  }

  /** An entry of `.obsidian`, which `Folder.find` does not look into. */
  entry(path: string): Entry | undefined {
    return ['.obsidian', ...path.split('/')].reduce<Entry | undefined>(
      (parent, name) =>
        parent?.kind === 'folder' ? this.folder.list(parent).get(name) : undefined,
      this.root,
    )
  }

  settings(path: string): Fields {
    const file = this.entry(path)
    return file?.kind === 'file' ? readSettingsFile(file) : new Fields({})
  }

  /** A test for all that lies at a path of the vault. */
  at(path: string): PathTest {
    const whole = posix.join('.', this.root.path, path).replace(/\/$/, '')
    return orAbove((other) => other === whole)
  }

  /** Templates and drawings, which are no notes. */
  get machinery(): PathTest[] {
    const templates = [
      this.settings('templates.json').text('folder'),
      this.settings('plugins/templater-obsidian/data.json').text('templates_folder'),
    ]
    return [...templates.flatMap((path) => (path ? this.at(path) : [])), glob('**/*.excalidraw.md')]
  }

  /** Its "Excluded files", each a path or a `/regular expression/`. */
  get excluded(): PathTest[] {
    return this.settings('app.json')
      .list('userIgnoreFilters')
      .map((filter) => {
        const source = /^\/(.+)\/$/.exec(filter)?.[1]
        if (!source) return this.at(filter)
        try {
          const pattern = new RegExp(source, 'i')
          return (path) => pattern.test(posix.relative(this.root.path, path))
        } catch {
          throw new FolioError(
            `Obsidian excludes "${filter}", which Folio cannot read as a pattern.`,
          )
        }
      })
  }
}
