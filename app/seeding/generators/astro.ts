import { slug } from 'github-slugger'
import type { Folder } from '../folder/folder.ts'
import { isUnderscored } from '../folder/path-tests.ts'
import { scriptedConfig } from '../folder/settings-file.ts'
import { basePathIn, byPath } from '../old-urls/url-scheme.ts'
import { asTyped } from '../old-urls/url-spellings.ts'
import { type Generator, usual } from './generator.ts'

export const astro: Generator = (folder) => {
  const script = scriptedConfig(folder, 'astro.config')
  if (script === undefined) return undefined
  const hiding = usesLoaders(folder) ? /^src\/pages\// : /^src\/(?:pages|content)\//
  return {
    ...usual,
    contentFolders: ['src', 'content'],
    staticFolders: ['public'],
    places: { ...usual.places, doubtsUnderscored: true },
    hides: [(path) => hiding.test(path) && isUnderscored(path)],
    urls: {
      patterns: () => [byPath, '/blog/:slugorfilename', '/posts/:folders/:filename'],
      spellings: [(name) => name.replace(/[^/]+/g, (step) => slug(step)), asTyped],
      basePath: basePathIn(script),
    },
    dialect: {
      ...usual.dialect,
      templates: false,
      smartPunctuation: !/\bsmartypants\s*:\s*false/.test(script),
      emoji: /remark-g?emoji/.test(script),
      lineBreaks: script.includes('remark-breaks'),
    },
  }
}

/** Loaders publish folders that begin with `_`. The older collections do not. */
const usesLoaders = (folder: Folder): boolean =>
  ['src/content.config', 'src/content/config'].some((name) =>
    /\bloader\s*:/.test(scriptedConfig(folder, name) ?? ''),
  )
