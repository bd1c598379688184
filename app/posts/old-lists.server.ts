// Where WordPress, Ghost, Hugo, Jekyll and Hexo kept their lists, and where those are now.

import { redirectPath } from '#app/content/redirect-path.ts'
import { slugify } from '#app/content/slug.ts'
import { archiveYears } from './archive.server.ts'
import { listPage } from './lists.server.ts'
import { listPath, underList } from './paths.ts'
import type { ListName } from './types.ts'

const SECTION = /^(?:\/index\.php)?(?:\/(?:blog|posts?|news|articles)(?=\/|$))?/
const FEED = /\/(?:feed\/)?(feed|rss2?|rdf|atom|(?:feed|rss2?|atom|index)\.xml|json|feed\.json)$/
const PAGE = /\/page\/?([1-9]\d*)$/
/** WordPress puts a category under its parents. */
const TERM = /^\/(tags?|categor(?:y|ies)|authors?)\/(?:[^/]+\/)*?([^/]+)$/
const MONTH = /^(?:\/archives?)?\/([1-9]\d{3})\/(0?[1-9]|1[0-2])$/
const YEAR = /^(?:\/archives?)?\/([1-9]\d{3})$/
/** jekyll-feed's: `/feed/by_tag/wood.xml`, and `/feed/notes.xml` for a category. */
const JEKYLL_FEED = /^\/feed\/(?:by_tag\/)?([^/]+)\.xml$/

const indexes: [RegExp, string][] = [
  [/^\/(?:tags?|categor(?:y|ies))(?:\.html)?$/, '/tags'],
  [/^\/authors?(?:\.html)?$/, '/authors'],
  [/^\/archives?(?:\.html)?$/, '/archive'],
]

/** Where the list or feed that once lived at `url` is now, if there is such a list. */
export async function movedList(url: string): Promise<string | null> {
  const whole = redirectPath(url)
  const path = (whole === '/' ? pathInQuery(url) : whole)?.replace(SECTION, '')
  if (path === undefined) return null

  const index = indexes.find(([spelling]) => spelling.test(path))
  if (index) return index[1]
  const year = Number(YEAR.exec(path)?.[1])
  if (year) return (await archiveYears()).some((each) => each.year === year) ? '/archive' : null

  // `/tag/rss` may be a tag, so each reading is tried in turn.
  for (const { list, page = '1', feed } of readings(path)) {
    if (!list || !(await listPage({ list, page }))?.found) continue
    // A month has no feed of its own.
    if (feed) return underList(list.kind === 'month' ? { kind: 'all' } : list, feedFile(feed))
    return page === '1' ? listPath(list) : underList(list, `pages/${page}`)
  }
  return null
}

type Reading = { list?: ListName; page?: string; feed?: string }

function readings(path: string): Reading[] {
  const [feed, page, jekyll] = [FEED, PAGE, JEKYLL_FEED].map((form) => form.exec(path)?.[1])
  return [
    feed && { list: listAt(path.replace(FEED, '')), feed },
    // Hexo pages through its archive as it does through its front page.
    page && { list: listAt(path.replace(PAGE, '').replace(/^\/archives$/, '')), page },
    jekyll && { list: listAt(`/tag/${jekyll}`), feed: 'atom' },
    { list: listAt(path) },
  ].filter((reading) => typeof reading === 'object')
}

function listAt(path: string): ListName | undefined {
  if (path === '') return { kind: 'all' }
  const [, year, month] = MONTH.exec(path) ?? []
  if (month) return { kind: 'month', year: Number(year), month: Number(month) }
  const [, kind = '', name] = TERM.exec(path.replace(/\.html$/, '')) ?? []
  const isNested = path.split('/').length > 3
  if (!name || (isNested && !kind.startsWith('categor'))) return undefined
  return { kind: kind.startsWith('author') ? 'author' : 'tag', slug: slugify(name) }
}

const feedFile = (name: string) =>
  name.endsWith('json') ? 'feed.json' : name.startsWith('atom') ? 'atom.xml' : 'rss.xml'

/** What `/?tag=wood&feed=rss2` would be, had WordPress's permalinks been on. */
function pathInQuery(url: string): string | undefined {
  const { pathname, searchParams: query } = new URL(url)
  const part = (name: string, before: string) =>
    query.get(name) ? `/${before}/${query.get(name)?.toLowerCase()}` : ''
  const month = /^(\d{4})(\d\d)$/.exec(query.get('m') ?? '')
  const list =
    part('tag', 'tag') ||
    part('category_name', 'category') ||
    part('author_name', 'author') ||
    (month ? `/${month[1]}/${month[2]}` : '')
  const path = list + (part('feed', 'feed') || part('paged', 'page'))
  // `/index.html` has moved, but the front page itself has not.
  return path === '' && pathname === '/' ? undefined : path
}
