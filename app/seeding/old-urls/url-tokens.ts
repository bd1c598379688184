import type { FileName } from '#app/rendering/front-matter/file-name.ts'
import type { Typed } from '#app/rendering/front-matter/read-post.ts'
import { dateToken } from './url-dates.ts'
import type { UrlScheme } from './url-scheme.ts'
import { ascii, type Spelling, wordsOnly } from './url-spellings.ts'

/** One way in which a generator may have read a post. `name` is its slug, or else its file's name. */
export type Reading = Typed & { source: string; file: FileName; name: string; spell: Spelling }

/** What a permalink's `:name` stands for. */
export type Token = (reading: Reading) => string

export const postsFolderAt = ({ folders }: FileName): number =>
  folders.findIndex((folder) => /^_posts$/i.test(folder))

export const servedFolders = ({ folders }: FileName): string[] =>
  folders.filter((step) => !/^(?:_posts|src|content|data|pages)$/.test(step))

const name: Token = ({ spell, name }) => spell(name)
const fileName: Token = ({ spell, file }) => spell(file.stem)
const slugOrFileName: Token = ({ spell, file, fields }) => spell(fields.text('slug') ?? file.stem)
const folders: Token = ({ spell, file }) => servedFolders(file).map(spell).join('/')
const allCategories = ({ file, categories }: Reading) => [
  ...file.folders.slice(0, Math.max(0, postsFolderAt(file))),
  ...categories,
]

const usualTokens: Record<string, Token> = {
  name,
  title: name,
  slug: name,
  post_title: ({ title }) => wordsOnly(title),
  ascii_title: ({ title }) => ascii(title.replace(/['’]/g, '').replaceAll('&', ' and ')),
  filename: fileName,
  contentbasename: fileName,
  slugorfilename: slugOrFileName,
  slugorcontentbasename: slugOrFileName,
  folders,
  sections: folders,
  path: ({ spell, file }) => file.folders.map(spell).join('/'),
  section: (reading) => folders(reading).split('/')[0] ?? '',
  categories: (reading) => allCategories(reading).join('/'),
  slugified_categories: (reading) => allCategories(reading).map(wordsOnly).join('/'),
  category: ({ categories }) => categories.map(wordsOnly).join('/') || 'uncategorized',
  collection: () => 'posts',
  output_ext: () => '.html',
}

const tokenIn = (tokens: Record<string, Token> = {}, name: string) =>
  Object.hasOwn(tokens, name) ? tokens[name] : undefined

/** Fills in a permalink pattern. Gives no URL for one that asks for something unknown. */
export function fill(pattern: string, scheme: UrlScheme, reading: Reading, zone: string): string[] {
  const { date, fields } = reading
  const value = (name: string) =>
    (date && dateToken(name, date.day, date.instant, zone)) ??
    (tokenIn(scheme.tokens, name) ?? tokenIn(usualTokens, name))?.(reading) ??
    fields.text(name) ??
    scheme.fallbacks?.text(name)
  const url = pattern
    .replace(/\{\{\s*page\.fileSlug\s*\}\}/g, ':name')
    .replace(/\{\{\s*title\s*\|\s*slug(?:ify)?\s*\}\}/g, ':ascii_title')
    .replace(scheme.tokenSyntax ?? /:([a-z]+(?:_[a-z]+)?)()/g, (_, name, range) => {
      const text = value(name) ?? '{'
      return range ? sliced(text.split('/'), range).join('/') : text
    })
  return url.includes('{') ? [] : [url]
}

/** `:sections[1:]`, `:sections[:last]` and `:sections[last]`. */
function sliced(steps: string[], range: string): string[] {
  const [from = '', to] = range.replaceAll('last', String(steps.length - 1)).split(':')
  return steps.slice(+from, to === undefined ? +from + 1 : +(to || steps.length))
}
