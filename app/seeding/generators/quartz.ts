import { posix } from 'node:path'
import { type Folder, readText } from '../folder/folder.ts'
import { below, glob, type PathTest } from '../folder/path-tests.ts'
import { type Role, usualPages } from '../folder/roles.ts'
import { Script } from '../folder/script.ts'
import { configFile, readSettingsFile, scriptedConfig } from '../folder/settings-file.ts'
import { basePathOf } from '../old-urls/url-scheme.ts'
import { allNotes, type Generator, givenSettings, usual } from './generator.ts'
import { noteDialect } from './obsidian.ts'

type Config = {
  text(key: string): string | undefined
  ignored: string[]
  /** The names of its plugins, run together. */
  plugins: string
  /** What in it decides on privacy and cannot be read. */
  doubts: string[]
}

export const quartz: Generator = (folder) => {
  const config = inCode(folder) ?? inYaml(folder)
  if (!config) return undefined
  const content = folder.find('content')?.path ?? 'content'
  const doubts = [
    ...config.doubts,
    ...config.ignored
      .filter((pattern) => /^!|[!@+*?]\(/.test(pattern))
      .map((pattern) => `"${pattern}"`),
    ...(hasOwnDraftRule(folder) ? ['its changed RemoveDrafts filter'] : []),
  ]
  const detail = `Folio cannot read ${doubts.join(' or ')}, so only notes with "publish: true" are public`
  return {
    ...usual,
    config: givenSettings({ title: config.text('pageTitle'), locale: config.text('locale') }),
    contentFolders: [content],
    staticFolders: [content],
    places: { ...allNotes, roles: () => roleOf, hasHomeText: true },
    hides: [
      ...config.ignored.map((pattern) => below([content], glob(pattern))),
      ...notInGit(folder, content),
    ],
    hidesAttachments: true,
    optIn: doubts.length > 0 || /explicit-?publish/i.test(config.plugins) ? 'publish' : undefined,
    warnings: doubts.length > 0 ? [{ kind: 'privacy', source: 'quartz.config', detail }] : [],
    urls: {
      patterns: () => ['/:path/:filename'],
      spellings: [spelt],
      alsoAt: (url) => [`${url}.html`],
      basePath: basePathOf(config.text('baseUrl')?.replace(/^(?:https?:\/\/)?/, 'https://')),
    },
    dialect: {
      ...noteDialect,
      lineBreaks: /hard-?line-?breaks/i.test(config.plugins),
      smartPunctuation: !/enableSmartyPants\W+false/.test(config.plugins),
    },
  }
}

function roleOf(path: string): Role {
  // These head the lists of tags.
  if (path.startsWith('tags/')) return 'other'
  const isPage = path === 'index.md' || (!path.includes('/') && usualPages.test(path))
  return isPage ? 'page' : 'post-unless-page'
}

const spelt = (name: string) =>
  name.replace(/\s/g, '-').replaceAll('&', '-and-').replaceAll('%', '-percent').replace(/[?#]/g, '')

/** Quartz 4. */
function inCode(folder: Folder): Config | undefined {
  const text = scriptedConfig(folder, 'quartz.config')
  if (text === undefined) return undefined
  const script = new Script(text)
  const { values = [], isWhole = true } = script.list('ignorePatterns') ?? {}
  const filters = script.expressions('filters').join()
  const unknown = filters.replace(/(?:\w+\.)?(?:RemoveDrafts|ExplicitPublish)\(\)|[\s,[\]]/g, '')
  const isElsewhere = !/\bconfiguration\s*:\s*\{/.test(script.code) || /\.\.\.\w/.test(script.code)
  return {
    text: (key) => script.text(key),
    ignored: isWhole ? values : [...values, 'private', 'templates'],
    plugins: script.code,
    doubts: [
      ...(isWhole && (values.length > 0 || !isElsewhere) ? [] : ['its ignorePatterns']),
      ...(unknown || script.isComputed('filters') || (!filters && isElsewhere)
        ? ['its filters']
        : []),
    ],
  }
}

/** Quartz 5. */
function inYaml(folder: Folder): Config | undefined {
  const file = configFile(folder, 'quartz.config', 'quartz.config.default')
  if (!file) return undefined
  const settings = readSettingsFile(file)
  const site = settings.record('configuration')
  const plugins = settings.records('plugins').filter((plugin) => plugin.text('enabled') !== 'false')
  const filters = plugins
    .map((plugin) => plugin.text('source') ?? '')
    .filter((name) => /publish|filter|private|draft/i.test(name))
  return {
    text: (key) => site.text(key),
    ignored: site.list('ignorePatterns'),
    plugins: JSON.stringify(plugins.map(({ data }) => data)),
    doubts: [
      ...filters.filter((name) => !/community\/(?:remove-draft|explicit-publish)\b/.test(name)),
      ...(settings.has('extends') ? ['the config that it extends'] : []),
    ],
  }
}

/** A site holds Quartz's own source, and people add their rules there. */
function hasOwnDraftRule(folder: Folder): boolean {
  const { code } = new Script(scriptedConfig(folder, 'quartz/plugins/filters/draft') ?? '')
  return /frontmatter\??(?:\.(?!draft\b)|\[)|\.(?:path|filePath|relativePath|slug)\b/.test(code)
}

/** Quartz leaves out what Git does. */
function notInGit(folder: Folder, content: string): PathTest[] {
  return ['', content]
    .flatMap((path) => {
      const file = folder.entries(folder.find(path)).find(({ name }) => name === '.gitignore')
      const lines = file?.kind === 'file' ? readText(file).split('\n') : []
      return lines
        .map((line) => line.trim())
        .filter((line) => /^[^#!]/.test(line))
        .map((line) => glob(posix.join(path, /\/./.test(line) ? line : `**/${line}`)))
    })
    .filter((test) => !test(`${content}/index.md`))
}
