import { readText } from '../folder/folder.ts'
import { below, glob, isUnderscored } from '../folder/path-tests.ts'
import { inPostsFolders } from '../folder/roles.ts'
import { configFile, readSettingsFile } from '../folder/settings-file.ts'
import { basePathOf, byDate } from '../old-urls/url-scheme.ts'
import { asTyped, urlized } from '../old-urls/url-spellings.ts'
import { postsFolderAt } from '../old-urls/url-tokens.ts'
import { type Generator, usual } from './generator.ts'

export const hexo: Generator = (folder) => {
  const file = configFile(folder, '_config')
  if (!file) return undefined
  const config = readSettingsFile(file)
  const source = folder.find(config.text('source_dir') ?? 'source')?.path
  if (source === undefined || config.has('source') || !folder.find(`${source}/_posts`)) {
    return undefined
  }
  const isOff = (key: string) =>
    [config.record('marked'), config.record('markdown').record('render')].some(
      (renderer) => renderer.text(key) === 'false',
    )
  const manifest = folder.file('package.json')
  const packages = manifest ? readText(manifest) : ''
  return {
    ...usual,
    config,
    contentFolders: [source],
    staticFolders: [source],
    places: { roles: inPostsFolders(() => 'post') },
    hides: [
      below([source], isUnderscored),
      ...config.list('skip_render').map((pattern) => below([source], glob(pattern))),
      ...config.list('ignore').map(glob),
    ],
    urls: {
      patterns: () => [config.text('permalink') ?? byDate],
      spellings: [asTyped, urlized],
      tokens: {
        title: ({ file, spell, name }) =>
          [...file.folders.slice(postsFolderAt(file) + 1), name].map(spell).join('/'),
      },
      fallbacks: config.record('permalink_defaults'),
      // A date is dropped from the name only if `new_post_name` has one.
      alsoNamed: (file) => [{ ...file, name: file.stem }],
      basePath: basePathOf(config.text('root'), config.text('url')),
    },
    dialect: {
      ...usual.dialect,
      lineBreaks: !isOff('breaks') && !packages.includes('hexo-renderer-pandoc'),
      smartPunctuation: !isOff('smartypants') && !isOff('typographer'),
      emoji: /emoji/.test(packages + JSON.stringify(config.get('markdown') ?? '')),
    },
  }
}
