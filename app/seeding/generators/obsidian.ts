import type { Dialect } from '#app/rendering/dialect.ts'
import { type Folder, peek } from '../folder/folder.ts'
import { glanceAt } from '../folder/glance.ts'
import { ofSite } from '../folder/inherited.ts'
import { Vault } from '../folder/vault.ts'
import { filesUnder } from '../notes/note-names.ts'
import { asTyped } from '../old-urls/url-spellings.ts'
import { allNotes, type Generator, type Layout, usual } from './generator.ts'
import { plain } from './plain.ts'

export const noteDialect: Dialect = { ...usual.dialect, notes: true, templates: false }

export const obsidian: Generator = (folder) => {
  const vault = Vault.find(folder, [])
  if (!vault) return undefined
  const loose = plain(folder)
  return {
    ...loose,
    // A vault that is kept in Git is notes all the same.
    places: vault.root.path && loose.places.isGuess ? loose.places : allNotes,
    hides: [...loose.hides, ...vault.excluded],
    urls: {
      ...loose.urls,
      patterns: (file) => [...loose.urls.patterns(file), '/:path/:filename', '/notes/:filename'],
      // Obsidian Publish writes a space as a plus.
      spellings: [...loose.urls.spellings, (name) => asTyped(name).replaceAll(' ', '+')],
    },
    dialect: {
      ...noteDialect,
      lineBreaks: vault.settings('app.json').text('strictLineBreaks') !== 'true',
    },
    ...publishing(folder, vault),
  }
}

/** The services that publish a vault show only the notes that were chosen. */
function publishing(folder: Folder, vault: Vault): Partial<Layout> {
  const held = (source: string, key: string, reason: string) => ({
    optIn: key,
    warnings: [
      {
        kind: 'privacy' as const,
        source,
        detail: `${reason}, so only notes with "${key}: true" are public`,
      },
    ],
  })
  const garden = vault.entry('plugins/digitalgarden')?.path ?? firstInGarden(folder)
  if (garden) return held(garden, 'dg-publish', 'the vault is a Digital Garden')

  const publish = vault.settings('publish.json')
  if (!publish.has('siteId')) return {}
  const rules = (key: string, value: string) =>
    publish.list(key).map((path) => ({ applies: vault.at(path), values: { publish: value } }))
  return {
    ...held('.obsidian/publish.json', 'publish', 'Obsidian Publish keeps its list of notes itself'),
    defaults: [
      ofSite([...rules('included', 'true'), ...rules('excluded', 'false')]),
      ...usual.defaults,
    ],
  }
}

function firstInGarden(folder: Folder): string | undefined {
  // Few notes need decoding to be ruled out. One with a zero byte may be UTF-16.
  const mayAsk = (bytes: Buffer) => bytes.includes('dg-publish') || bytes.includes(0)
  return filesUnder(folder, ['']).find(
    (file) =>
      file.name.endsWith('.md') && mayAsk(peek(file)) && glanceAt(file).says('dg-publish', 'true'),
  )?.path
}

/** Any generator's posts may be written in Obsidian, and their comments are then no less private. */
export function writtenInVault(layout: Layout, folder: Folder): Layout {
  const vault = Vault.find(folder, layout.contentFolders)
  if (!vault) return layout
  const dialect = { ...layout.dialect, notes: true }
  return { ...layout, dialect, hides: [...layout.hides, ...vault.machinery] }
}
