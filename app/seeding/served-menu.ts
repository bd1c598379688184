import { isPage, postPath } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import { slugify } from '#app/content/slug.ts'
import type { SiteSource } from '#app/rendering/site/render-site.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { Blog } from './folder/blog.ts'
import type { Plan } from './plan/plan.ts'

/** The usual addresses of a theme's lists, and Folio's own in their place. */
const lists: [RegExp, string][] = [
  [/^\/(?:blog|posts?|news|articles)?$/, '/'],
  [/^\/(?:tags?|categor(?:y|ies))(?:-archive)?$/, '/tags'],
  [/^\/(?:(?:year|posts?)-)?archives?$/, '/archive'],
  [/^\/authors?$/, '/authors'],
  [/^\/search$/, '/search'],
  [/^\/(?:feed|rss|atom|index)(?:\.xml)?$/, '/rss.xml'],
]

/** The site's source, with only those entries of its generator's menu that will lead somewhere. */
export function withServedMenu(
  { site, siteSource }: Blog,
  plan: Plan,
  redirects: Map<string, string>,
): { source: SiteSource; warnings: FileWarning[] } {
  const { menu, ...fallback } = siteSource.fallback
  if (!menu) return { source: siteSource, warnings: [] }

  const posts = plan.posts.filter(({ state }) => state === 'public')
  const others = [...plan.kept, ...plan.edited].filter(({ status }) => status === 'published')
  const slugs = new Set([...posts, ...others].map(({ slug }) => slug))

  function destination(url: string): string | undefined {
    if (!/^\/(?!\/)/.test(url)) return url
    const whole = redirectPath(url)
    const path = whole.replace(/\.html$/, '')
    const slug = [path.replace(/^\/posts\//, ''), redirects.get(whole)].find(
      (one) => one && slugs.has(one),
    )
    const list = lists.find(([spelling]) => spelling.test(path))?.[1]
    if (slug && (isPage(slug) || !list)) return postPath(slug) + (/#.*/.exec(url)?.[0] ?? '')
    const name = /^\/(?:tags?|categor(?:y|ies))\/([^/]+)$/.exec(path)?.[1]
    const tag = name && slugify(name)
    const isUsed = tag && posts.some(({ facts }) => facts.tags.some(({ slug }) => slug === tag))
    return isUsed ? `/tags/${encodeURIComponent(tag)}` : list
  }

  const warnings: FileWarning[] = []
  const served = menu.flatMap(({ label, url: typed }) => {
    const url = destination(typed)
    const detail = `"${label}", since nothing is published at ${typed}`
    if (!url && site.menu === menu) warnings.push({ kind: 'omitted', source: 'The menu', detail })
    return url ? { label, url } : []
  })
  const source = { ...siteSource, fallback: { ...fallback, ...(served[0] && { menu: served }) } }
  return { source, warnings }
}
