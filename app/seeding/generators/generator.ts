import { type Dialect, plainDialect } from '#app/rendering/dialect.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { Folder } from '../folder/folder.ts'
import { type Defaults, folderDefaults } from '../folder/inherited.ts'
import type { PathTest } from '../folder/path-tests.ts'
import { bySection, type Places } from '../folder/roles.ts'
import type { Script } from '../folder/script.ts'
import type { UrlScheme } from '../old-urls/url-scheme.ts'

/** Recognises one kind of site. Gives nothing for a folder of another kind. */
export type Generator = (folder: Folder) => Layout | undefined

/** All that a seed knows of the program that a folder was made for. */
export type Layout = {
  /** Absent for a plain folder of posts. */
  generator?: string
  /** A config that is code is never run, and gives only what it says in plain strings. */
  config: Fields

  /** The full names behind short ones, where the site has no `authors.yml`. */
  authors?: Fields

  contentFolders: string[]
  /** What a URL that begins with `/` is looked for in. */
  staticFolders: string[]
  places: Places

  /** The files that it leaves out, by its own rules or by its settings. */
  hides: PathTest[]
  /** Where a post gets front matter from, which can be all that keeps it private. */
  defaults: Defaults[]
  /** Whether `hides` holds for pictures and attachments too. */
  hidesAttachments?: boolean
  /** Where only the posts that ask for it are public, the key by which they do. */
  optIn?: string
  /** Why it publishes less than the generator may have. */
  warnings?: FileWarning[]

  /** Whether front matter may be lines of `key: value` with no fence. */
  hasHeaders?: boolean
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

/** For a folder in which every text is one to publish. */
export const allNotes: Places = {
  roles: () => () => 'post-unless-page',
  isAllWriting: true,
  doubtsUnderscored: true,
}

/** A config, from the settings that could be read. */
export const givenSettings = (settings: Record<string, string | undefined>): Fields =>
  new Fields(Object.fromEntries(Object.entries(settings).map(([key, text]) => [key, text ?? ''])))

/** What code says of its site under the usual keys. */
export const settingsIn = (script: Script): Fields =>
  givenSettings(
    Object.fromEntries(
      ['title', 'description', 'author', 'language'].map((key) => [key, script.text(key)]),
    ),
  )
