import { postPath } from '#app/content/post-path.ts'
import { standalonePages } from '#app/posts/page.server.ts'
import { pageNumber } from '#app/posts/page-position.server.ts'
import { listPath } from '#app/posts/paths.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { countPosts, postAddresses } from '#app/posts/sitemap.server.ts'
import { countedTerms } from '#app/posts/terms.server.ts'
import type { TermKind } from '#app/posts/types.ts'
import { xmlResponse } from './xml.ts'

const NAMESPACE = 'http://www.sitemaps.org/schemas/sitemap/0.9'
/** The protocol's limit for one file. */
const MOST_URLS = 50_000
/** Smaller than the limit, so that a crawler fetching many parts at once costs little memory. */
const URLS_IN_A_PART = 10_000
const FIXED_PAGES = ['/', '/pages/1', '/tags', '/authors', '/archive']

type Entry = { path: string; lastmod?: string }
type Section = { count(): Promise<number>; read(first: number, count: number): Promise<Entry[]> }

const termSection = (kind: TermKind): Section => ({
  count: async () => (await countedTerms(kind, 'name', 0, 0)).total,
  read: async (first, count) =>
    (await countedTerms(kind, 'name', first, count)).terms.map(({ slug }) => ({
      path: listPath({ kind, slug }),
    })),
})

const pages = async (): Promise<Entry[]> => [
  ...FIXED_PAGES.map((path) => ({ path })),
  ...(await standalonePages()).map((page) => ({
    path: postPath(page.slug),
    lastmod: page.changedAt,
  })),
]

const sections = new Map<string, Section>(
  Object.entries({
    pages: {
      count: async () => (await pages()).length,
      read: async (first, count) => (await pages()).slice(first, first + count),
    },
    posts: {
      count: countPosts,
      read: async (first, count) =>
        (await postAddresses(first, count)).map(([slug, lastmod]) => ({
          path: postPath(slug),
          lastmod,
        })),
    },
    tags: termSection('tag'),
    authors: termSection('author'),
  } satisfies Record<string, Section>),
)

/** Every URL while they fit in one file, and after that an index of parts. */
export async function sitemap(): Promise<Response> {
  const counted = await Promise.all(
    Array.from(sections, async ([name, section]) => ({
      name,
      section,
      count: await section.count(),
    })),
  )
  if (counted.reduce((sum, { count }) => sum + count, 0) <= MOST_URLS) {
    const entries = await Promise.all(counted.map(({ section, count }) => section.read(0, count)))
    return urlSet(entries.flat())
  }
  const { url } = await publicSite()
  const parts = counted.flatMap(({ name, count }) =>
    Array.from({ length: Math.ceil(count / URLS_IN_A_PART) }, (_, index) => ({
      loc: `${url}/sitemap-${name}-${index + 1}.xml`,
    })),
  )
  return xmlResponse({ sitemapindex: { '@xmlns': NAMESPACE, sitemap: parts } })
}

/** One part of the index, named like `posts-3`. */
export async function sitemapPart(part: string): Promise<Response> {
  const [, name = '', number = ''] = /^(\w+)-(\d+)$/.exec(part) ?? []
  const page = pageNumber(number)
  const entries =
    page && (await sections.get(name)?.read((page - 1) * URLS_IN_A_PART, URLS_IN_A_PART))
  if (!entries || entries.length === 0)
    throw new Refusal(404, 'not_found', 'There is no such sitemap')
  return urlSet(entries)
}

export async function robots(): Promise<Response> {
  const { url } = await publicSite()
  return new Response(`User-agent: *\nAllow: /\n\nSitemap: ${url}/sitemap.xml\n`, {
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  })
}

async function urlSet(entries: Entry[]): Promise<Response> {
  const site = await publicSite()
  const url = entries.map(({ path, lastmod }) => ({ loc: site.url + path, lastmod }))
  return xmlResponse({ urlset: { '@xmlns': NAMESPACE, url } })
}
