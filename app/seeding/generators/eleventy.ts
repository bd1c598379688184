import { posix } from 'node:path'
import { type Entry, type Folder, readText } from '../folder/folder.ts'
import { directoryData, sectionCascade, sectionDraft } from '../folder/inherited.ts'
import { glob, type PathTest } from '../folder/path-tests.ts'
import { Script } from '../folder/script.ts'
import { scriptedConfig } from '../folder/settings-file.ts'
import { basePathIn, byPath } from '../old-urls/url-scheme.ts'
import { asTyped, urlized } from '../old-urls/url-spellings.ts'
import { type Generator, usual } from './generator.ts'

export const eleventy: Generator = (folder) => {
  const script = scriptedConfig(folder, '.eleventy', 'eleventy.config')
  if (script === undefined) return undefined
  // The Digital Garden plugin publishes a vault's notes to here.
  const isGarden = folder.find('src/site/notes') !== undefined
  return {
    ...usual,
    contentFolders: [''],
    staticFolders: ['public', 'src', 'content', 'static', ''],
    places: { ...usual.places, hasNoPartials: true },
    hides: [...ignoreRules(folder), ...ignoredInCode(script)],
    defaults: [sectionCascade, sectionDraft, directoryData(/./)],
    urls: {
      patterns: () => [byPath, '/:folders/:title'],
      spellings: [asTyped, urlized],
      basePath: basePathIn(script),
      // `name/name.md` is `name/index.md`.
      alsoNamed: (file) =>
        file.folders.at(-1) === file.stem ? [{ ...file, folders: file.folders.slice(0, -1) }] : [],
    },
    dialect: {
      ...usual.dialect,
      collectionTags: isGarden ? ['note', 'gardenEntry'] : ['post', 'posts'],
      lineBreaks: /\bbreaks\s*:\s*true/.test(script),
      smartPunctuation: /\btypographer\s*:\s*true/.test(script),
      emoji: script.includes('markdown-it-emoji'),
      notes: isGarden,
    },
  }
}

const ignoredInCode = (script: string): PathTest[] =>
  Array.from(new Script(script).code.matchAll(/\.ignores\.add\(\s*(['"`])(.+?)\1/g), (call) =>
    glob(call[2] ?? ''),
  )

/** It reads its ignore file in the site's folder and in the input folder, and Git's too. */
function ignoreRules(folder: Folder): PathTest[] {
  const top = folder.list(folder.root)
  const inputs = [...top.values()].filter(({ path }) => folder.find(path)?.kind === 'folder')
  const lists = [
    top.get('.gitignore'),
    ...[folder.root, ...inputs].map((entry) => folder.list(entry).get('.eleventyignore')),
  ]
  return lists
    .filter((file): file is Entry => file?.kind === 'file')
    .flatMap((file) =>
      readText(file)
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => /^[^#!]/.test(line))
        .map((line) => glob(posix.join(posix.dirname(file.path), line))),
    )
}
