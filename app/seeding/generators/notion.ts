import { posix } from 'node:path'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import { notionId, withoutNotionId } from '#app/rendering/front-matter/file-name.ts'
import { splitWithHeader } from '#app/rendering/front-matter/headers.ts'
import { isDraft } from '#app/rendering/front-matter/visibility.ts'
import { type Entry, type Folder, isHidden, readText } from '../folder/folder.ts'
import type { Defaults } from '../folder/inherited.ts'
import { asTyped, wordsOnly } from '../old-urls/url-spellings.ts'
import { allNotes, type Generator, usual } from './generator.ts'

export const notion: Generator = (folder) => {
  if (!isExport(folder, folder.root)) return undefined
  return {
    ...usual,
    contentFolders: [''],
    staticFolders: [''],
    places: { ...allNotes, hasNoPartials: true },
    defaults: [privateParent],
    urls: {
      patterns: () => ['/:words-:id', '/:id', '/:slug'],
      spellings: [asTyped],
      tokens: {
        // Notion keeps only the Latin letters and digits of a title.
        words: ({ title }) => wordsOnly(title.replace(/['’]/g, '-').replace(/[^ -~]/g, ' ')),
        id: ({ source }) => notionId(source) ?? '{',
      },
    },
    dialect: { ...usual.dialect, templates: false, lineBreaks: true },
  }
}

/** Most of its topmost Markdown files have an id. An export may come wrapped in a folder or two. */
function isExport(folder: Folder, entry: Entry, depth = 0): boolean {
  const entries = folder.entries(entry).filter(({ name }) => !isHidden(name))
  const pages = entries.filter(({ name }) => name.endsWith('.md') && name !== 'README.md')
  if (pages.length > 0) return pages.filter(({ name }) => notionId(name)).length * 2 >= pages.length
  const folders = entries.filter(({ kind }) => kind === 'folder')
  return depth < 3 && folders.length < 3 && folders.some((one) => isExport(folder, one, depth + 1))
}

/** A page's subpages lie in a folder of its name, and are as private as it is. */
const privateParent: Defaults = (directory, folder) => {
  const above = directory === '.' ? undefined : folder.find(posix.dirname(directory))
  const name = posix.basename(directory)
  const isParent = (page: Entry) => {
    const stem = page.name.slice(0, -'.md'.length)
    return notionId(page.name) && (stem === name || withoutNotionId(stem) === name)
  }
  const isHeld = (page: Entry) =>
    isDraft(new Fields(splitWithHeader(readText(page), page.path).data), [])
  const parents = folder.entries(above).filter(isParent)
  return parents.some(isHeld) ? [{ applies: () => true, values: { draft: 'true' } }] : []
}
