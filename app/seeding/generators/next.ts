import { isMarkdown } from '#app/content/file-paths.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import { type Folder, readText } from '../folder/folder.ts'
import { glanceAt } from '../folder/glance.ts'
import { amongCode } from '../folder/repository.ts'
import { Script } from '../folder/script.ts'
import { scriptedConfig } from '../folder/settings-file.ts'
import { basePathOf, byDate, byPath } from '../old-urls/url-scheme.ts'
import { asTyped, urlized } from '../old-urls/url-spellings.ts'
import { servedFolders } from '../old-urls/url-tokens.ts'
import { type Generator, settingsIn, usual } from './generator.ts'

/** Tailwind's starter has a file for each author, by whose name a post gives them. */
function authorFiles(folder: Folder): Fields {
  const files = folder.entries(folder.find('data/authors')).filter(({ name }) => isMarkdown(name))
  const names = files.flatMap((file) => {
    const name = /^name: *(["']?)(.+?)\1 *$/m.exec(glanceAt(file).head)?.[2]
    return name ? [[file.name.replace(/\.\w+$/, ''), { name }]] : []
  })
  return new Fields(Object.fromEntries(names))
}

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
    authors: authorFiles(folder),
    hides: [(path) => path.startsWith('data/authors/')],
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
