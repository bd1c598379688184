import { glob } from '../folder/path-tests.ts'
import { amongCode } from '../folder/repository.ts'
import { Script } from '../folder/script.ts'
import { scriptedConfig } from '../folder/settings-file.ts'
import { basePathOf, byDate, byPath } from '../old-urls/url-scheme.ts'
import { asTyped, urlized } from '../old-urls/url-spellings.ts'
import { type Generator, settingsIn, usual } from './generator.ts'

export const gatsby: Generator = (folder) => {
  const text = scriptedConfig(folder, 'gatsby-config')
  if (text === undefined) return undefined
  const script = new Script(text)
  const { code } = new Script(scriptedConfig(folder, 'gatsby-node') ?? '')
  const ignored = (script.list('ignore')?.values ?? []).filter((pattern) => pattern.includes('/'))
  return {
    ...usual,
    config: settingsIn(script),
    contentFolders: [''],
    staticFolders: ['static'],
    places: { roles: amongCode(folder, 'post'), doubtsUnderscored: true },
    // The usual pattern for hidden files loses its meaning with its backslash.
    hides: ignored.filter((pattern) => !pattern.includes('\\')).map(glob),
    // A query that makes pages only of the posts that say so.
    optIn: /\b(published?|public|isPublished)\s*:\s*\{\s*eq\s*:\s*true/.exec(code)?.[1],
    urls: {
      patterns: () => [
        ...['', '/blog', '/posts'].flatMap((root) => [`${root}/:slugorfilename`, `${root}/:name`]),
        byPath,
        '/:sections[1:]/:filename',
        byDate,
      ],
      spellings: [asTyped, urlized],
      tokenSyntax: /:([a-z]+)(?:\[(.*?)\])?/g,
      basePath: basePathOf(script.text('pathPrefix')),
    },
    dialect: {
      ...usual.dialect,
      templates: false,
      emoji: /remark-g?emoji/.test(script.code),
      lineBreaks: /remark-(?:line-)?breaks/.test(script.code),
      smartPunctuation: script.code.includes('smartypants'),
    },
  }
}
