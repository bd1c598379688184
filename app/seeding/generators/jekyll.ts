import { posix } from 'node:path'
import type { Fields } from '#app/rendering/front-matter/fields.ts'
import { ofSite, type Rule } from '../folder/inherited.ts'
import {
  below,
  type PathTest,
  tidyPath,
  underscoredFolder,
  wildcard,
} from '../folder/path-tests.ts'
import { inPostsFolders, underscoredPosts } from '../folder/roles.ts'
import { configFile, readSettingsFile } from '../folder/settings-file.ts'
import { basePathOf } from '../old-urls/url-scheme.ts'
import { dashed, wordsOnly } from '../old-urls/url-spellings.ts'
import { type Generator, usual } from './generator.ts'

const styles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title.html',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title.html',
  weekdate: '/:categories/:year/W:week/:short_day/:title.html',
  none: '/:categories/:title.html',
}
const postName = /\/\d{2,4}-\d\d?-\d\d?-[^/]*(?:\/index\.\w+)?$|(?:^|\/)_drafts\//i

export const jekyll: Generator = (folder) => {
  const file = configFile(folder, '_config')
  if (!file) return undefined
  const config = readSettingsFile(file)
  const source = [folder.find(config.text('source') ?? '')?.path ?? '']
  const permalink =
    config.record('collections').record('posts').text('permalink') ??
    config.text('permalink') ??
    'date'
  return {
    config,
    contentFolders: source,
    staticFolders: source,
    places: {
      roles: inPostsFolders((path) => (postName.test(path) ? 'post' : 'draft')),
      hasHtmlPages: true,
    },
    hides: exclusions(config).map((test) => below(source, test)),
    defaults: [ofSite(config.records('defaults').map(defaultsRule)), ...usual.defaults],
    warnings: shownCollections(config)
      .flatMap((name) => folder.find(`${source[0]}/_${name}`) ?? [])
      .map(({ path }) => ({
        kind: 'omitted',
        source: `${path}/`,
        detail: 'a collection. Move its files to _posts or _pages to publish them',
      })),
    urls: {
      patterns: () => [styles[permalink] ?? permalink],
      spellings: [dashed(/[^\p{L}\p{N}\p{M}._~!$&'()+,;=@]+/gu)],
      tokens: { slug: ({ name }) => wordsOnly(name) },
      alsoAt: (url) => [url.replace(/\.html$/, '')],
      basePath: basePathOf(config.text('baseurl'), config.text('root'), config.text('url')),
    },
    dialect: {
      ...usual.dialect,
      hashComments: false,
      spacedTags: true,
      inlineDoubleDollars: true,
      titleEntities: true,
      emoji: config.all('plugins', 'gems').flat().includes('jemoji'),
      lineBreaks: config.record('kramdown').text('hard_wrap') === 'true',
      smartPunctuation: /^kramdown$/i.test(config.text('markdown') ?? 'kramdown'),
    },
  }
}

function shownCollections(config: Fields): string[] {
  const collections = config.record('collections')
  return collections.keys
    .filter((name) => !/^(?:posts|drafts|pages|tabs)$/.test(name))
    .filter((name) => collections.record(name).text('output') === 'true')
}

function exclusions(config: Fields): PathTest[] {
  const included = config.list('include').map(tidyPath)
  const excluded = config
    .list('exclude')
    .filter((pattern) => !included.includes(tidyPath(pattern)))
    .map((pattern) => posix.join('.', pattern))
  const isHiddenPost: PathTest = (path) => {
    const hidden = path.includes('_posts/') && underscoredFolder(path)
    return !!hidden && !included.includes(hidden) && !included.includes(posix.basename(hidden))
  }
  const collections = config.record('collections')
  const unwritten = collections.keys.filter(
    (name) => name !== 'posts' && collections.record(name).text('output') !== 'true',
  )
  return [
    isHiddenPost,
    (path) => unwritten.some((name) => path.startsWith(`_${name}/`)),
    (path) => excluded.some((start) => path.startsWith(start)),
    ...excluded.map(wildcard),
  ]
}

function defaultsRule(rule: Fields): Rule {
  const scope = rule.record('scope')
  const path = (scope.text('path') ?? '').replace(/^\.?\/|^\.$|\/$/g, '')
  const glob = new Bun.Glob(path ? `{${path},${path}/**}` : '**')
  const type = scope.text('type')
  return {
    applies: (source) => (!type || type === collectionOf(source)) && glob.match(source),
    values: rule.record('values').data,
  }
}

const collectionOf = (source: string) =>
  underscoredPosts.test(source) ? 'posts' : (/(?:^|\/)_([^/]+)\//.exec(source)?.[1] ?? 'pages')
