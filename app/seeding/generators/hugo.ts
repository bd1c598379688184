import { posix } from 'node:path'
import { FolioError } from '#app/folio-error.ts'
import type { Dialect } from '#app/rendering/dialect.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import type { Folder } from '../folder/folder.ts'
import { cascade, directoryData, ofSite, sectionCascade } from '../folder/inherited.ts'
import { glob, orAbove, type PathTest } from '../folder/path-tests.ts'
import { bySection } from '../folder/roles.ts'
import { configFile, readSettingsFile } from '../folder/settings-file.ts'
import { basePathOf, byPath, byWholePath, type UrlScheme } from '../old-urls/url-scheme.ts'
import { urlized, withoutAccents } from '../old-urls/url-spellings.ts'
import { type Generator, usual } from './generator.ts'

export const hugo: Generator = (folder) => {
  const config = readConfig(folder)
  if (!config) return undefined
  // A multilingual site may keep each language in a folder of its own under `content`.
  const content = ['content', ...config.list('contentDir')]
    .map((path) => folder.find(path)?.path ?? '')
    .filter(Boolean)
  if (content.length === 0) return undefined

  const served = config.list('staticDir')
  return {
    config,
    contentFolders: content,
    staticFolders: [...(served.length > 0 ? served : ['static']), 'assets', ...content],
    places: {
      roles: bySection(config.list('mainSections')),
      hasNoPartials: true,
      bundlesOwnTheirFiles: true,
    },
    hides: [
      ...config.list('ignoreFiles').map((pattern) => ignoredFiles(pattern, folder)),
      ...config.record('module').records('mounts').flatMap(excludedFiles),
    ],
    defaults: [ofSite(cascade(config, content)), sectionCascade, directoryData()],
    urls: urlScheme(config),
    dialect: dialectOf(config, folder),
  }
}

function dialectOf(config: Fields, folder: Folder): Dialect {
  const goldmark = config.record('markup').record('goldmark')
  const extensions = goldmark.record('extensions')
  return {
    ...usual.dialect,
    hashComments: false,
    emoji: config.text('enableEmoji') === 'true',
    lineBreaks: goldmark.record('renderer').text('hardWraps') === 'true',
    smartPunctuation:
      extensions.text('typographer') !== 'false' &&
      extensions.record('typographer').text('disable') !== 'true',
    // Until version 4, Quartz was a theme for Hugo.
    notes: folder.file('data/graphConfig.yaml') !== undefined,
  }
}

function readConfig(folder: Folder): Fields | undefined {
  const file = configFile(
    folder,
    'hugo',
    'config',
    'config/_default/hugo',
    'config/_default/config',
  )
  if (!file) return undefined
  // Each table of the config may be a file of its own.
  const tables = ['permalinks', 'languages', 'module', 'markup'].flatMap((name) => {
    const table = configFile(folder, `config/_default/${name}`)
    return table ? [[name, readSettingsFile(table).data]] : []
  })
  return new Fields({ ...readSettingsFile(file).data, ...Object.fromEntries(tables) })
}

/** The regular expression is tried on a file's whole path. */
function ignoredFiles(pattern: string, folder: Folder): PathTest {
  const root = pattern.startsWith('^') ? folder.root.realPath : ''
  const [, flags, source = ''] = /^(?:\(\?([ims]+)\))?(.*)/s.exec(pattern) ?? []
  try {
    const compiled = new RegExp(source, flags)
    return orAbove((path) => compiled.test(`${root}/${path}`) || compiled.test(path))
  } catch {
    throw new FolioError(`ignoreFiles has "${pattern}", which Folio cannot read as a pattern.`)
  }
}

const excludedFiles = (mount: Fields): PathTest[] =>
  mount
    .list('excludeFiles')
    .map((pattern) => (pattern.includes('/') ? pattern : `**/${pattern}`))
    .map((pattern) => glob(posix.join(mount.text('source') ?? '', pattern)))

function urlScheme(config: Fields): UrlScheme {
  const isOn = (key: string) => config.text(key) === 'true'
  const permalinks = config.record('permalinks')
  const languages = config.record('languages')
  const patterns: UrlScheme['patterns'] = ({ folders: [top = '/'] }) => [
    permalinks.record('page').text(top) ?? permalinks.text(top) ?? byPath,
    byPath,
  ]
  return {
    patterns,
    pagePatterns: (file) => [...patterns(file), byWholePath],
    spellings: [isOn('removePathAccents') ? (name) => urlized(withoutAccents(name)) : urlized],
    tokenSyntax: /:([a-z\d]+)(?:\[(.*?)\])?/gi,
    tokens: {
      title: ({ spell, title }) => spell(title),
      slug: ({ spell, title, fields }) => spell(fields.text('slug') ?? title),
    },
    alsoAt: (url) => (isOn('uglyURLs') ? [url.replace(/\/?$/, '.html')] : []),
    hasRelativeAliases: true,
    basePath: basePathOf(config.text('baseURL')),
    languages: {
      main: config.text('defaultContentLanguage') ?? 'en',
      isMainRooted: isOn('defaultContentLanguageInSubdir'),
      folders: languages.keys.map((code) => [code, languages.record(code).text('contentDir')]),
    },
  }
}
