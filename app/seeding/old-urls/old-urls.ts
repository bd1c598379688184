import { posix } from 'node:path'
import { listedUrls, redirectPaths } from '#app/rendering/front-matter/aliases.ts'
import { dateAt } from '#app/rendering/front-matter/dates.ts'
import { type FileName, readFileName } from '#app/rendering/front-matter/file-name.ts'
import type { Typed } from '#app/rendering/front-matter/read-post.ts'
import type { Blog } from '../folder/blog.ts'
import { pathBelow } from '../folder/path-tests.ts'
import { byPath, byWholePath } from './url-scheme.ts'
import { fill, type Reading } from './url-tokens.ts'

/** What a text may have been to its generator. One that only calls itself a page may have been either. */
type Was = { post: boolean; page: boolean }

/** The URLs that the author lists for a post, and those that its generator gave it unasked. */
export function oldUrls(blog: Blog, source: string, post: Typed, was: Was) {
  const { urls } = blog.layout
  const { file, roots } = placeOf(blog, source)
  const ways = readings(blog, { ...post, source }, file)
  const expand = (pattern: string) =>
    ways.flatMap((way) => fill(pattern, urls, way, blog.site.timezone))

  const listed = listedUrls(post.fields)
  const own = ['permalink', 'url', 'path'].flatMap((key) => post.fields.text(key) ?? [])
  const aliases = [...listed, ...own.filter((url) => !/^https?:/.test(url)).flatMap(expand)]

  const pages = [
    ...(was.post ? urls.patterns(file) : []),
    ...(was.page ? (urls.pagePatterns?.(file) ?? [byPath, `${byPath}.html`, byWholePath]) : []),
  ].flatMap(expand)
  const neighbours = listed
    .filter((url) => urls.hasRelativeAliases && !/^\/|^http/.test(url))
    .flatMap((url) => pages.map((page) => posix.join(page, '..', url)))
  const implied = [...pages, ...neighbours]
    .flatMap((url) => roots.map((root) => `${root}/${url}`))
    .flatMap((url) => [url, ...(urls.alsoAt?.(url) ?? [])])
  const based = urls.basePath
    ? redirectPaths([...aliases, ...implied]).map((path) => `${urls.basePath}${encodeURI(path)}`)
    : []
  return { aliases: redirectPaths(aliases), impliedUrls: redirectPaths([...based, ...implied]) }
}

/** The file's name as its generator saw it, and the roots that its language lay under. */
function placeOf({ layout, folder, site }: Blog, source: string) {
  const { languages } = layout.urls
  const [byFolder, holder] =
    languages?.folders?.find(([, path]) => path && source.startsWith(`${path}/`)) ?? []
  const path = pathBelow(holder ? [holder] : layout.contentFolders, source)
  const file = readFileName(path, folder.root.name)
  if (!languages) {
    const suffix = file.language && !/(?:^|\/)index\.[^/]+$/.test(path) ? `.${file.language}` : ''
    return { file: { ...file, stem: file.stem + suffix, name: file.name + suffix }, roots: [''] }
  }
  const main = (languages.main ?? site.language).toLowerCase()
  const language = (file.language ?? byFolder ?? main).toLowerCase()
  if (language !== main) return { file, roots: [`/${language}`] }
  return { file, roots: languages.isMainRooted ? [`/${main}`, ''] : [''] }
}

function readings(
  { layout: { urls }, site }: Blog,
  post: Typed & { source: string },
  named: FileName,
): Reading[] {
  const { date } = post
  const slug = post.fields.text('slug')
  // A generator takes the day from the date as written or as it falls in the site's zone.
  const local = date && dateAt(date.instant, site.timezone)
  const dates = local?.day.day === date?.day.day ? [date] : [date, local]
  const isPlain = /^[a-z\d/-]*$/i.test([...named.folders, slug ?? named.stem].join('/'))
  const spellings = urls.spellings.slice(0, isPlain ? 1 : undefined)
  return [named, ...(urls.alsoNamed?.(named) ?? [])].flatMap((file) =>
    spellings.flatMap((spell) =>
      dates.map((date) => ({ ...post, file, name: slug ?? file.name, spell, date })),
    ),
  )
}
