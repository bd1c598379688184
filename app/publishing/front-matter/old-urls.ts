import { redirectPath } from '#app/database/redirect-path.ts'
import type { Blog } from '../folder/blog.ts'
import { contentPath } from '../folder/layout.ts'
import { type Day, dateAt, type WrittenDate } from './dates.ts'
import { type Fields, textsOf } from './fields.ts'
import { type FileName, readFileName } from './file-name.ts'

type Post = {
  source: string
  fields: Fields
  title: string
  categories: string[]
  date?: WrittenDate
}

const jekyllStyles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title.html',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title.html',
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
export function oldUrls(blog: Blog, post: Post): { aliases: string[]; impliedUrls: string[] } {
  const { fields, date } = post
  const file = readFileName(contentPath(blog.layout, post.source), blog.folder.root.name)
  // A generator takes the day from the date as written or as it falls in the site's zone.
  const days = date ? [date.day, dateAt(date.instant, blog.site.timezone).day] : [undefined]
  const tokens = days.map((day) => ({
    ...nameTokens(blog, post, file),
    ...(day && dayTokens(day)),
  }))
  const expand = (pattern: string) => tokens.flatMap((values) => fill(pattern, values, fields))

  const listed = fields
    .all('aliases', 'alias', 'redirect_from')
    .flatMap((value) => textsOf(typeof value === 'string' ? value.split(/,\s*|\n/) : value))
  const own = ['permalink', 'url', 'path'].flatMap((key) => fields.text(key) ?? [])
  const ownPaths = own.filter((url) => !/^https?:/.test(url)).flatMap(expand)
  // Hugo reads an alias without a leading slash as standing beside the post.
  const beside = listed.filter((url) => blog.layout.generator === 'hugo' && !/^\/|^http/.test(url))
  const implied = [
    ...patterns(blog, file).flatMap(expand),
    ...beside.map((url) => URL.parse(url, `https://old/${file.folders.join('/')}/`)?.href ?? ''),
  ]
  const isServedBare = blog.layout.generator === 'jekyll'
  const bare = isServedBare ? implied.map((url) => url.replace(/\.html$/, '')) : []
  return { aliases: toPaths([...listed, ...ownPaths]), impliedUrls: toPaths([...implied, ...bare]) }
}

const longestPath = 600

function toPaths(urls: string[]): string[] {
  const paths = new Set(urls.map(redirectPath))
  return [...paths].filter(
    (path) => path !== '/' && path.length <= longestPath && !path.includes('\0'),
  )
}

function nameTokens({ layout }: Blog, { fields, title, categories }: Post, file: FileName) {
  const urlize = (text: string) =>
    text
      .trim()
      .replace(/\s+/g, '-')
      .replace(/[^\p{L}\p{N}\p{M}._/-]/gu, '')
  const slug = fields.text('slug')
  const postsAt = file.folders.findIndex((name) => /^_posts$/i.test(name))
  const above = file.folders.slice(0, Math.max(0, postsAt))
  const below = postsAt < 0 ? [] : file.folders.slice(postsAt + 1)
  const folders = file.folders.filter((name) => !/^(?:_posts|src|content|data|pages)$/.test(name))
  const isHugo = layout.generator === 'hugo'
  const name = urlize(slug ?? file.name)
  const titles = { hugo: urlize(title), hexo: [...below, name].join('/') }
  return {
    title: titles[layout.generator as keyof typeof titles] ?? name,
    slug: isHugo && !slug ? urlize(title) : name,
    name,
    post_title: urlize(title),
    filename: urlize(file.stem),
    contentbasename: urlize(file.stem),
    slugorfilename: urlize(slug ?? file.stem),
    slugorcontentbasename: urlize(slug ?? file.stem),
    folders: folders.join('/'),
    sections: folders.join('/'),
    section: folders[0] ?? '',
    categories: [...above, ...categories].join('/'),
    slugified_categories: [...above, ...categories].map(urlize).join('/'),
    category: categories.map(urlize).join('/') || 'uncategorized',
    collection: 'posts',
    output_ext: '.html',
  }
}

function dayTokens({ year, month, day }: Day) {
  const padded = (number: number, width = 2) => String(number).padStart(width, '0')
  const dayOfYear = (Date.UTC(year, month - 1, day) - Date.UTC(year, 0, 0)) / 86_400_000
  return {
    year: String(year),
    short_year: padded(year % 100),
    month: padded(month),
    i_month: String(month),
    day: padded(day),
    i_day: String(day),
    y_day: padded(dayOfYear, 3),
    yearday: String(dayOfYear),
  }
}

/** Gives no URL for a pattern that asks for something unknown. */
function fill(
  pattern: string,
  tokens: Record<string, string | undefined>,
  fields: Fields,
): string[] {
  const url = pattern
    .replace(/\{\{\s*page\.fileSlug\s*\}\}/g, ':name')
    .replace(/\{\{\s*title\s*\|\s*slug(?:ify)?\s*\}\}/g, ':post_title')
    .replace(/:([a-z]+(?:_[a-z]+)?)/g, (_, name) => tokens[name] ?? fields.text(name) ?? '{')
  return url.includes('{') ? [] : [url]
}
