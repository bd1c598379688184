import { below, wildcard } from '../folder/path-tests.ts'
import { bySection } from '../folder/roles.ts'
import { configFile, readSettingsFile } from '../folder/settings-file.ts'
import { basePathOf, byPath } from '../old-urls/url-scheme.ts'
import { ascii, asTyped, urlized } from '../old-urls/url-spellings.ts'
import { servedFolders } from '../old-urls/url-tokens.ts'
import { type Generator, usual } from './generator.ts'

export const zola: Generator = (folder) => {
  const file = configFile(folder, 'hugo', 'zola', 'config')
  const config = file && readSettingsFile(file)
  const content = folder.find('content')?.path
  if (!config || !content) return undefined
  if (!file.name.startsWith('zola') && !config.keys.includes('base_url')) return undefined

  const ignored = config.list('ignored_content').map(wildcard)
  return {
    ...usual,
    config,
    contentFolders: [content],
    staticFolders: ['static', 'assets', content],
    places: { roles: bySection(config.list('main_sections')), hasNoPartials: true },
    hides: ignored.flatMap((test) => [(path) => test(`/${path}`), below([content], test)]),
    urls: {
      patterns: () => [byPath, '/:folders/:title'],
      spellings: [ascii, asTyped, urlized],
      tokens: { folders: ({ file }) => servedFolders(file).join('/') },
      basePath: basePathOf(config.text('base_url')),
      languages: { main: config.text('default_language') ?? 'en' },
    },
    dialect: {
      ...usual.dialect,
      emoji: config.record('markdown').text('render_emoji') === 'true',
      smartPunctuation: config.record('markdown').text('smart_punctuation') === 'true',
    },
  }
}
