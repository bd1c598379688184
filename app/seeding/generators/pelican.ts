import { posix } from 'node:path'
import type { Data } from '#app/rendering/front-matter/parse.ts'
import { readText } from '../folder/folder.ts'
import { ofSite, type Rule } from '../folder/inherited.ts'
import { below, glob, type PathTest, tidyPath } from '../folder/path-tests.ts'
import { Script } from '../folder/script.ts'
import { basePathOf, type UrlScheme } from '../old-urls/url-scheme.ts'
import { ascii, asTyped } from '../old-urls/url-spellings.ts'
import { type Generator, givenSettings, usual } from './generator.ts'

const privacySettings = [
  'ARTICLE_PATHS',
  'ARTICLE_EXCLUDES',
  'PAGE_PATHS',
  'PAGE_EXCLUDES',
  'IGNORE_FILES',
]

export const pelican: Generator = (folder) => {
  const file = folder.file('pelicanconf.py')
  if (!file) return undefined
  // The settings for publishing outrank the others, so they come first.
  const files = [folder.file('publishconf.py') ?? [], file].flat()
  const script = new Script(files.map(readText).join('\n'), 'python')
  const content = folder.find(script.text('PATH') ?? 'content')?.path ?? ''
  const within = (key: string, ...usually: string[]): PathTest => {
    const tests = (script.list(key)?.values ?? usually).map((path) =>
      glob(tidyPath(path).replace(/^\.$/, '**')),
    )
    return (path) => tests.some((test) => test(path))
  }
  const [isPage, isArticle] = [within('PAGE_PATHS', 'pages'), within('ARTICLE_PATHS', '')]
  const article = script.list('DEFAULT_DATE') ? 'post' : 'post-if-dated'
  const doubts = privacySettings.filter((key) => script.list(key)?.isWhole === false)
  if (hasUnreadStatus(script)) doubts.push('DEFAULT_METADATA')
  const detail = `Folio cannot read ${doubts.join(' or ')}, so only files with "Status: published" are public`
  const everywhere = { ...defaultMetadata(script), ...(doubts.length > 0 && { status: 'draft' }) }

  return {
    ...usual,
    config: givenSettings({
      title: script.text('SITENAME'),
      description: script.text('SITESUBTITLE'),
      author: script.text('AUTHOR'),
      lang: script.text('DEFAULT_LANG'),
      timezone: script.text('TIMEZONE'),
    }),
    contentFolders: [content],
    staticFolders: [content],
    places: {
      roles: () => (path) => {
        if (isPage(path)) return 'page'
        return isArticle(path) || doubts.includes('ARTICLE_PATHS') ? article : 'other'
      },
      hasNoPartials: true,
    },
    hides: [
      (path: string) => !isPage(path) && within('ARTICLE_EXCLUDES')(path),
      within('PAGE_EXCLUDES'),
      ...(script.list('IGNORE_FILES')?.values ?? []).map((name) => glob(`**/${name}`)),
    ].map((test) => below([content], test)),
    defaults: [
      ofSite([{ applies: () => true, values: everywhere }, ...pathStatuses(script, content)]),
    ],
    hasHeaders: true,
    warnings: doubts.length > 0 ? [{ kind: 'privacy', source: file.path, detail }] : [],
    urls: urlScheme(script),
    dialect: {
      ...usual.dialect,
      templates: script.code.includes('liquid_tags'),
      hashComments: false,
      smartPunctuation:
        script.expressions('TYPOGRIFY')[0]?.trim() === 'True' || /smarty/.test(script.code),
    },
  }
}

const hasUnreadStatus = (script: Script): boolean =>
  script.isComputed('DEFAULT_METADATA') ||
  script
    .expressions('DEFAULT_METADATA')
    .some((table) => /^[^{([]|\*\*|status["']\s*[:,](?!\s*u?["']\w+["']\s*[,})])/i.test(table))

const defaultMetadata = (script: Script): Data => {
  const [table = ''] = script.expressions('DEFAULT_METADATA')
  const pairs = table.matchAll(/(["'])(\w+)\1\s*[:,]\s*u?(["'])(.*?)\3/g)
  return Object.fromEntries(Array.from(pairs, ([, , key, , value]) => [key, value]))
}

/** `EXTRA_PATH_METADATA` can give a whole folder its status. */
function pathStatuses(script: Script, content: string): Rule[] {
  const [table = ''] = script.expressions('EXTRA_PATH_METADATA')
  const entries = table.matchAll(/["']([^"']+)["']\s*:\s*\{[^{}]*["']status["']\s*:\s*["'](\w+)/gi)
  return Array.from(entries, ([, path = '', status = '']) => ({
    applies: glob(posix.join(content, path)),
    values: { status },
  }))
}

const dateParts: Record<string, string> = {
  Y: 'year',
  y: 'short_year',
  m: 'month',
  '-m': 'i_month',
  b: 'short_month',
  B: 'long_month',
  d: 'day',
  '-d': 'i_day',
}

function urlScheme(script: Script): UrlScheme {
  const patterns = (kind: string, usually: string) =>
    [script.text(`${kind}_URL`) ?? usually, script.text(`${kind}_SAVE_AS`) ?? usually].map((url) =>
      url.replace(/\{date:(.*?)\}/g, (_, format: string) =>
        format.replace(/%(-?\w)/g, (__, part) => `{${dateParts[part]}}`),
      ),
    )
  const byName = script.text('SLUGIFY_SOURCE') === 'basename'
  const slugified = (name: string) => ascii(name.replace(/[^\p{L}\p{N}\s_-]/gu, ''))
  const otherCategory = script.text('DEFAULT_CATEGORY') ?? 'misc'
  return {
    patterns: () => patterns('ARTICLE', '{slug}.html'),
    pagePatterns: () => patterns('PAGE', 'pages/{slug}.html'),
    spellings: [asTyped],
    tokenSyntax: /\{(\w+)()\}/g,
    tokens: {
      slug: ({ fields, title, file }) =>
        fields.text('slug') ?? slugified(byName ? file.stem : title),
      category: ({ categories, file }) =>
        slugified(categories[0] ?? file.folders.at(-1) ?? otherCategory),
      author: ({ fields }) => slugified(fields.text('author') ?? script.text('AUTHOR') ?? ''),
    },
    fallbacks: givenSettings({ lang: script.text('DEFAULT_LANG') ?? 'en' }),
    alsoAt: (url) => [url.replace(/\.html$/, '')],
    basePath: basePathOf(script.text('SITEURL')),
  }
}
