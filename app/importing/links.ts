import { percentDecoded } from '#app/content/file-paths.ts'
import { unreserved } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import { slugify } from '#app/content/slug.ts'
import type { Place } from './places.ts'

/** Stands for the old site where the export does not say where that was. */
const unknownSite = new URL('https://old.invalid')

const bareHost = (url: URL) => url.host.replace(/^www\./, '')

/** Leads links within the old blog to where their targets are now. */
export class Links {
  private readonly site: URL
  private readonly hosts: string[]
  private readonly byPath = new Map<string, Place>()
  private readonly lists = new Set<string>()

  constructor(siteUrls: string[], places: Place[]) {
    const sites = siteUrls.flatMap((url) => (/^https?:/.test(url) && URL.parse(url)) || [])
    this.site = sites[0] ?? unknownSite
    this.hosts = [this.site, ...sites].map(bareHost)
    for (const place of places) {
      for (const alias of place.aliases) this.byPath.set(redirectPath(alias), place)
    }
    const shown = places.map(({ post }) => post).filter((post) => !post.hidden)
    for (const name of new Set(shown.flatMap((post) => [...post.tags, ...post.categories]))) {
      this.lists.add(`/tags/${slugify(name)}`)
    }
    for (const name of new Set(shown.flatMap((post) => post.authors))) {
      this.lists.add(`/authors/${slugify(name)}`)
    }
  }

  /** An address as a browser on the old post would have read it. */
  resolve(address: string, from: Place): URL | null {
    const url = URL.parse(address, URL.parse(from.post.paths[0] ?? '', this.site) ?? this.site)
    return url && /^https?:$/.test(url.protocol) ? url : null
  }

  isOwn(url: URL): boolean {
    return this.hosts.includes(bareHost(url))
  }

  /** A file that stays on the old site needs that site's name in its address. */
  onOldSite(address: string, from: Place): string {
    if (this.site === unknownSite || /^(\/\/|[a-z]+:)/i.test(address)) return address
    return this.resolve(address, from)?.href ?? address
  }

  /** The new path of the post or list at `url`. */
  newPath(url: URL, from: Place): string | undefined {
    if (!this.isOwn(url)) return undefined
    const number = url.searchParams.get('p') ?? url.searchParams.get('page_id')
    const target = this.byPath.get(redirectPath(number ? `/?p=${number}` : url.pathname))
    // A draft's slug is not for the public. Its alias mends the link once it is published.
    if (target?.post.hidden && !from.post.hidden) return undefined
    if (target) {
      const { post, slug } = target
      return (post.isPage ? unreserved(`/${slug}`) : `/posts/${slug}`) + url.hash
    }

    const [, kind, name = ''] =
      /\/(tag|category|author)\/(?:[^/]+\/)*?([^/]+)\/?$/.exec(url.pathname) ?? []
    const list = `/${kind === 'author' ? 'authors' : 'tags'}/${slugify(percentDecoded(name))}`
    return kind && this.lists.has(list) ? list : undefined
  }
}
