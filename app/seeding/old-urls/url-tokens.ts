import type { WrittenDate } from '#app/rendering/front-matter/dates.ts'
import type { Fields } from '#app/rendering/front-matter/fields.ts'
import type { FileName } from '#app/rendering/front-matter/file-name.ts'
import type { Blog } from '../folder/blog.ts'
import { dateToken } from './url-dates.ts'
import { ascii, type Spelling, wordsOnly } from './url-spellings.ts'

export type OldPost = {
  source: string
  fields: Fields
  title: string
  categories: string[]
  date?: WrittenDate
}

/** One way in which a generator may have read a post's name and date. */
export type Reading = { file: FileName; spell: Spelling; date?: WrittenDate }

const anyToken = /:([a-z]+(?:_[a-z]+)?)()/g
const hugoToken = /:([a-z\d]+)(?:\[(.*?)\])?/gi

/** Fills in a permalink pattern. Gives no URL for one that asks for something unknown. */
export function fill(pattern: string, blog: Blog, post: OldPost, reading: Reading): string[] {
  const { layout, site } = blog
  const { date } = reading
  const value = (name: string) =>
    (date && dateToken(name, date.day, date.instant, site.timezone)) ??
    nameToken(name, blog, post, reading) ??
    post.fields.text(name) ??
    layout.config.record('permalink_defaults').text(name)
  const url = pattern
    .replace(/\{\{\s*page\.fileSlug\s*\}\}/g, ':name')
    .replace(/\{\{\s*title\s*\|\s*slug(?:ify)?\s*\}\}/g, ':ascii_title')
    .replace(layout.generator === 'hugo' ? hugoToken : anyToken, (_, name, range) => {
      const text = value(name) ?? '{'
      return range ? sliced(text.split('/'), range).join('/') : text
    })
  return url.includes('{') ? [] : [url]
}

/** Hugo's `:sections[1:]`, `:sections[:last]` and `:sections[last]`. */
function sliced(steps: string[], range: string): string[] {
  const [from = '', to] = range.replaceAll('last', String(steps.length - 1)).split(':')
  return steps.slice(+from, to === undefined ? +from + 1 : +(to || steps.length))
}

function nameToken(token: string, { layout }: Blog, post: OldPost, reading: Reading) {
  const { generator } = layout
  const { file, spell } = reading
  const slug = post.fields.text('slug')
  const name = slug ?? file.name
  const postsAt = file.folders.findIndex((folder) => /^_posts$/i.test(folder))
  const path = (steps: string[], spelling = spell) => steps.map(spelling).join('/')
  const categories = () => [...file.folders.slice(0, Math.max(0, postsAt)), ...post.categories]
  const folders = () => {
    const served = file.folders.filter((step) => !/^(?:_posts|src|content|data|pages)$/.test(step))
    return generator === 'zola' ? served.join('/') : path(served)
  }
  switch (token) {
    case 'title':
      if (generator === 'hexo') return path([...file.folders.slice(postsAt + 1), name])
      return spell(generator === 'hugo' ? post.title : name)
    case 'slug':
      if (generator === 'jekyll') return wordsOnly(name)
      return spell(generator === 'hugo' ? (slug ?? post.title) : name)
    case 'name':
      return spell(name)
    case 'post_title':
      return wordsOnly(post.title)
    case 'ascii_title':
      return ascii(post.title.replace(/['’]/g, '').replaceAll('&', ' and '))
    case 'filename':
    case 'contentbasename':
      return spell(file.stem)
    case 'slugorfilename':
    case 'slugorcontentbasename':
      return spell(slug ?? file.stem)
    case 'folders':
    case 'sections':
      return folders()
    case 'section':
      return folders().split('/')[0]
    case 'categories':
      return categories().join('/')
    case 'slugified_categories':
      return path(categories(), wordsOnly)
    case 'category':
      return path(post.categories, wordsOnly) || 'uncategorized'
    case 'collection':
      return 'posts'
    case 'output_ext':
      return '.html'
    default:
      return undefined
  }
}
