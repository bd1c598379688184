import type { PostNote } from '#app/content/export-format.ts'
import { FolioError } from '#app/folio-error.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import { languageFolders } from '#app/rendering/front-matter/language.ts'
import type { Data } from '#app/rendering/front-matter/parse.ts'
import { readPostNotes, withNotedFiles } from '../exported/notes.ts'
import type { Layout } from '../generators/generator.ts'
import { detectLayout } from '../generators/index.ts'
import { type Found, findPosts } from './find-posts.ts'
import type { Entry, Folder } from './folder.ts'
import { inheritance } from './inherited.ts'
import { readSettingsFile } from './settings-file.ts'
import { readSiteSettings, type SiteSettings, siteFile } from './site-settings.ts'

/** All that is known of the seeded folder before any post is opened. */
export type Blog = Omit<Found, 'warnings'> &
  SiteSettings & {
    folder: Folder
    layout: Layout
    /** In an exported folder, what each text does not say itself. */
    notes: Map<string, PostNote>
    /** The full names behind the short ones that posts give as authors. */
    authors: Fields
    /** The labels behind the keys that posts give as tags. */
    tags: Fields
    /** The folders of a blog that keeps one for each language. */
    languages: string[]
    inherited: (source: string) => Data
  }

export function surveyBlog(folder: Folder): Blog {
  try {
    const layout = detectLayout(folder)
    const settings = readSiteSettings(folder, layout)
    const notes = readPostNotes(folder)
    const found = withNotedFiles(findPosts(folder, layout), folder, notes)
    return {
      ...settings,
      ...found,
      folder,
      layout,
      notes,
      authors: readNames(siteFile(folder, 'authors'), layout.authors),
      tags: readNames(siteFile(folder, 'tags')),
      languages: languageFolders(found.files.map(({ path }) => path)),
      inherited: inheritance(folder, layout),
      warnings: [...settings.warnings, ...found.warnings],
    }
  } catch (error) {
    if (!(error instanceof FileFault)) throw error
    throw new FolioError(`${folder.root.realPath}: ${error.message}`)
  }
}

/** The file is a theme's own and may have any shape. Without it, the short names stay. */
function readNames(file: Entry | undefined, otherwise = new Fields({})): Fields {
  try {
    return file ? readSettingsFile(file) : otherwise
  } catch {
    return otherwise
  }
}
