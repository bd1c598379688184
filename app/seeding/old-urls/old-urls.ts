import { posix } from 'node:path'
import { redirectPath } from '#app/content/redirect-path.ts'
import { dateAt } from '#app/rendering/front-matter/dates.ts'
import { textsOf } from '#app/rendering/front-matter/fields.ts'
import { type FileName, readFileName } from '#app/rendering/front-matter/file-name.ts'
import type { Blog } from '../folder/blog.ts'
import { contentPath, type Layout } from '../folder/layout.ts'
import { spellings } from './url-spellings.ts'
import { fill, type OldPost, type Reading } from './url-tokens.ts'

const jekyllStyles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title.html',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title.html',
  weekdate: '/:categories/:year/W:week/:short_day/:title.html',
  none: '/:categories/:title.html',
}
const byPath = '/:folders/:slugorfilename'
const dated = '/:year/:month/:day/:title'

/** The patterns of the post's generator, or of all of them where only a folder of posts is known. */
function patterns({ layout: { generator, config }, section }: Blog, file: FileName): string[] {
  const chosen =
    config.record('collections').record('posts').text('permalink') ?? config.text('permalink')
  const permalinks = config.record('permalinks')
  const top = file.folders[0] ?? '/'
  switch (generator) {
    case 'jekyll':
      return [jekyllStyles[chosen ?? 'date'] ?? chosen ?? '']
    case 'hexo':
      return [chosen ?? dated]
    case 'hugo':
      return [permalinks.record('page').text(top) ?? permalinks.text(top) ?? byPath, byPath]
    case 'docusaurus':
      return [`/blog${dated}`, `/blog${byPath}`, '/blog/:slug']
    case 'astro':
      return [`/:folders/:slugorfilename`, '/blog/:slugorfilename', '/posts/:folders/:filename']
    case 'zola':
    case 'eleventy':
      return [byPath, '/:folders/:title']
    default:
      return [
        ...[dated, `${dated}.html`, `/:categories${dated}.html`, `/blog${dated}`],
        ...(file.folders.length > 0 ? [byPath] : []),
        ...(section ? [`/${section}${byPath}`] : []),
      ]
  }
}

/** The URLs that the author lists for a post, and those that its generator gave it unasked. */
export function oldUrls(blog: Blog, post: OldPost): { aliases: string[]; impliedUrls: string[] } {
  const { layout } = blog
  const { fields } = post
  const { file, roots } = placeOf(blog, post.source)
  const ways = readings(blog, post, file)
  const expand = (pattern: string) => ways.flatMap((way) => fill(pattern, blog, post, way))

  const listed = fields
    .all('aliases', 'alias', 'redirect_from')
    .flatMap((value) => textsOf(typeof value === 'string' ? value.split(/,\s*|\n/) : value))
  const own = ['permalink', 'url', 'path'].flatMap((key) => fields.text(key) ?? [])
  const ownPaths = own.filter((url) => !/^https?:/.test(url)).flatMap(expand)
  // Hugo reads an alias without a leading slash as standing beside the post.
  const beside = listed.filter((url) => layout.generator === 'hugo' && !/^\/|^http/.test(url))
  const pages = patterns(blog, file).flatMap(expand)
  const neighbours = beside.flatMap((url) => pages.map((page) => posix.join(page, '..', url)))
  const generated = [...pages, ...neighbours].flatMap((url) =>
    roots.map((root) => `${root}/${url}`),
  )
  const implied = generated.flatMap((url) => [url, ...otherEndings(layout, url)])
  const aliases = [...listed, ...ownPaths]
  const based = layout.basePath
    ? toPaths([...aliases, ...implied]).map((path) => `${layout.basePath}${encodeURI(path)}`)
    : []
  return { aliases: toPaths(aliases), impliedUrls: toPaths([...based, ...implied]) }
}

/** Hugo and Zola keep each language but the main one under a root of its own, such as `/fr`. */
function placeOf({ layout, folder, site }: Blog, source: string) {
  const { generator, config } = layout
  const languages = config.record('languages')
  const folderOf = (code: string) => `${languages.record(code).text('contentDir')}/`
  const byFolder = languages.keys.find((code) => source.startsWith(folderOf(code)))
  const path = byFolder ? source.slice(folderOf(byFolder).length) : contentPath(layout, source)
  const file = readFileName(path, folder.root.name)
  if (generator && generator !== 'hugo' && generator !== 'zola') {
    const suffix = file.language && !/(?:^|\/)index\.[^/]+$/.test(path) ? `.${file.language}` : ''
    return { file: { ...file, stem: file.stem + suffix, name: file.name + suffix }, roots: [''] }
  }
  const chosen = config.text('defaultContentLanguage', 'default_language')
  const main = (chosen ?? (generator ? 'en' : site.language)).toLowerCase()
  const language = (file.language ?? byFolder ?? main).toLowerCase()
  if (language !== main) return { file, roots: [`/${language}`] }
  const isInSubdir = config.text('defaultContentLanguageInSubdir') === 'true'
  return { file, roots: isInSubdir ? [`/${main}`, ''] : [''] }
}

function readings({ layout, site }: Blog, { date, fields }: OldPost, file: FileName): Reading[] {
  // A generator takes the day from the date as written or as it falls in the site's zone.
  const local = date && dateAt(date.instant, site.timezone)
  const dates = local?.day.day === date?.day.day ? [date] : [date, local]
  const isPlain = /^[a-z\d/-]*$/i.test(
    [...file.folders, fields.text('slug') ?? file.stem].join('/'),
  )
  const spells = spellings(layout).slice(0, isPlain ? 1 : undefined)
  const files = [file]
  // Hexo drops a date from the name only if `new_post_name` has one.
  if (layout.generator === 'hexo') files.push({ ...file, name: file.stem })
  // To Eleventy, `name/name.md` is `name/index.md`.
  if (layout.generator === 'eleventy' && file.folders.at(-1) === file.stem) {
    files.push({ ...file, folders: file.folders.slice(0, -1) })
  }
  return files.flatMap((file) =>
    spells.flatMap((spell) => dates.map((date) => ({ file, spell, date }))),
  )
}

function otherEndings({ generator, config }: Layout, url: string): string[] {
  if (generator === 'jekyll') return [url.replace(/\.html$/, '')]
  return config.text('uglyURLs') === 'true' ? [url.replace(/\/?$/, '.html')] : []
}

const longestPath = 600

function toPaths(urls: string[]): string[] {
  const paths = new Set(urls.map(redirectPath))
  return [...paths].filter(
    (path) => path !== '/' && path.length <= longestPath && !path.includes('\0'),
  )
}
