import { readText } from '../folder/folder.ts'
import { amongCode } from '../folder/repository.ts'
import { Script } from '../folder/script.ts'
import { scriptedConfig } from '../folder/settings-file.ts'
import { basePathOf, byDate, byPath } from '../old-urls/url-scheme.ts'
import { asTyped, urlized } from '../old-urls/url-spellings.ts'
import { servedFolders } from '../old-urls/url-tokens.ts'
import { type Generator, settingsIn, usual } from './generator.ts'

export const next: Generator = (folder) => {
  const manifest = folder.file('package.json')
  const packages = manifest ? readText(manifest) : ''
  const text = scriptedConfig(folder, 'next.config')
  if (text === undefined && !/"next"\s*:\s*"(?:[~^]?\d|latest|canary)/.test(packages))
    return undefined
  const contentlayer = new Script(scriptedConfig(folder, 'contentlayer.config') ?? '')
  const isOptIn = contentlayer
    .expressions('published')
    .some((field) => /default\s*:\s*false/.test(field))
  return {
    ...usual,
    config: settingsIn(new Script(scriptedConfig(folder, 'data/siteMetadata') ?? '')),
    contentFolders: [''],
    staticFolders: ['public'],
    places: { roles: amongCode(folder, 'post'), doubtsUnderscored: true },
    optIn: isOptIn ? 'published' : undefined,
    urls: {
      // Its routes are code, so a post gets each of the usual ones.
      patterns: () => [
        byPath,
        '/:folders/:name',
        ...['/blog', '/posts'].flatMap((root) => [`${root}/:slugorfilename`, `${root}/:name`]),
        byDate,
      ],
      spellings: [asTyped, urlized],
      tokens: {
        folders: ({ file }) =>
          servedFolders(file)
            .filter((step) => !/^(?:app|\(.*\))$/.test(step))
            .join('/'),
      },
      basePath: basePathOf(new Script(text ?? '').text('basePath')),
    },
    dialect: {
      ...usual.dialect,
      templates: false,
      emoji: /remark-g?emoji/.test(packages),
      lineBreaks: packages.includes('remark-breaks'),
      smartPunctuation: packages.includes('smartypants'),
    },
  }
}
