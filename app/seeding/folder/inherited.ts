import { posix } from 'node:path'
import { FileFault } from '#app/rendering/file-fault.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import type { Data } from '#app/rendering/front-matter/parse.ts'
import { splitFrontMatter } from '#app/rendering/front-matter/split.ts'
import type { Layout } from '../generators/generator.ts'
import { type Folder, readText } from './folder.ts'
import { type PathTest, pathBelow } from './path-tests.ts'
import { readSettingsFile } from './settings-file.ts'

export type Rule = { applies: PathTest; values: Data }

/** The front matter that one directory gives to the posts below it. The top one is `.`. */
export type Defaults = (directory: string, folder: Folder, layout: Layout) => Rule[]

/** The front matter that a post has without saying so. An inner directory outranks an outer one. */
export function inheritance(folder: Folder, layout: Layout): (source: string) => Data {
  const known = new Map<string, Rule[]>()
  const rulesIn = (directory: string): Rule[] =>
    known.getOrInsertComputed(directory, () => [
      ...(directory === '.' ? [] : rulesIn(posix.dirname(directory))),
      ...layout.defaults.flatMap((defaults) => defaults(directory, folder, layout)),
    ])
  return (source) => {
    const rules = rulesIn(posix.dirname(source)).filter((rule) => rule.applies(source))
    return Object.assign({}, ...rules.map((rule) => rule.values))
  }
}

const always = (values: Data): Rule => ({ applies: () => true, values })

export const ofSite =
  (rules: Rule[]): Defaults =>
  (directory) =>
    directory === '.' ? rules : []

/** The `cascade` of a config or a section, whose targets are paths in the content folder. */
export function cascade(fields: Fields, contentFolders: string[]): Rule[] {
  return fields.records('cascade').map((rule) => {
    const glob = new Bun.Glob(rule.record('target').text('path')?.toLowerCase() ?? '**')
    const page = (source: string) =>
      `/${pathBelow(contentFolders, source).replace(/(?:\/index)?\.\w+$/, '')}`.toLowerCase()
    return { applies: (source) => glob.match(page(source)), values: rule.data }
  })
}

export const sectionCascade: Defaults = (directory, folder, layout) =>
  cascade(readSection(directory, folder), layout.contentFolders)

/** A section that is a draft makes drafts of its posts. */
export const sectionDraft: Defaults = (directory, folder) =>
  readSection(directory, folder).text('draft') === 'true' ? [always({ draft: 'true' })] : []

/** A JSON file named after its directory. Without `.11tydata`, only where the name is `likely`. */
export const directoryData =
  (likely = /^(?:posts|blog)$/): Defaults =>
  (directory, folder) => {
    const name = directory === '.' ? folder.root.name : posix.basename(directory)
    const file =
      folder.file(`${directory}/${name}.11tydata.json`) ??
      (likely.test(name) && folder.file(`${directory}/${name}.json`))
    return file ? [always(readSettingsFile(file).data)] : []
  }

/** What lies among the posts themselves counts in any site, as folders move between generators. */
export const folderDefaults = [sectionCascade, sectionDraft, directoryData()]

function readSection(directory: string, folder: Folder): Fields {
  const file = folder.file(`${directory}/_index.md`)
  try {
    return new Fields(file ? splitFrontMatter(readText(file)).data : {})
  } catch (error) {
    if (!(error instanceof FileFault)) throw error
    throw new FileFault(`Its section ${file?.path}:${error.line} cannot be read. ${error.message}`)
  }
}
