import { below, glob, isUnderscored } from '../folder/path-tests.ts'
import { Script } from '../folder/script.ts'
import { scriptedConfig } from '../folder/settings-file.ts'
import { basePathIn, byDate, byPath } from '../old-urls/url-scheme.ts'
import { asTyped, urlized } from '../old-urls/url-spellings.ts'
import { type Generator, usual } from './generator.ts'

export const docusaurus: Generator = (folder) => {
  const script = scriptedConfig(folder, 'docusaurus.config')
  if (script === undefined) return undefined
  const contentFolders = ['blog', 'src/pages']
  const blog = new Script(new Script(script).expressions('blog').join())
  const excluded = blog.list('exclude')?.values ?? []
  return {
    ...usual,
    contentFolders,
    staticFolders: ['static'],
    places: { roles: () => (_, source) => (/^blog\//i.test(source) ? 'post' : 'page') },
    hides: [isUnderscored, ...excluded.map((pattern) => below(contentFolders, glob(pattern)))],
    urls: {
      patterns: () => [`/blog${byDate}`, `/blog${byPath}`, '/blog/:slug'],
      spellings: [asTyped, urlized],
      basePath: basePathIn(script),
    },
    dialect: { ...usual.dialect, templates: false, emoji: !/\bemoji\s*:\s*false/.test(script) },
  }
}
