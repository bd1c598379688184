import { type Dialect, plainDialect } from '#app/rendering/dialect.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import type { Folder } from '../folder/folder.ts'
import { type Defaults, folderDefaults } from '../folder/inherited.ts'
import type { PathTest } from '../folder/path-tests.ts'
import { bySection, type Places } from '../folder/roles.ts'
import type { UrlScheme } from '../old-urls/url-scheme.ts'

/** Recognises one kind of site. Gives nothing for a folder of another kind. */
export type Generator = (folder: Folder) => Layout | undefined

/** All that a seed knows of the program that a folder was made for. */
export type Layout = {
  /** Absent for a plain folder of posts. */
  generator?: string
  /** Empty where the generator's config is code, which is never run. */
  config: Fields

  contentFolders: string[]
  /** What a URL that begins with `/` is looked for in. */
  staticFolders: string[]
  places: Places

  /** The files that it leaves out, by its own rules or by its settings. */
  hides: PathTest[]
  /** Where a post gets front matter from, which can be all that keeps it private. */
  defaults: Defaults[]

  urls: UrlScheme
  dialect: Dialect
}

/** What most generators do. Each says only how it differs. */
export const usual = {
  config: new Fields({}),
  places: { roles: bySection() },
  hides: [],
  defaults: folderDefaults,
  dialect: { ...plainDialect, spacedTags: false },
} satisfies Partial<Layout>
