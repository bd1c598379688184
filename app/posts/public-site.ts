import { type Shades, shadesOf } from '#app/content/accent.ts'
import { phrasebookFor } from '#app/content/languages/index.ts'
import type { Phrasebook } from '#app/content/languages/labels.ts'
import { speaker } from '#app/content/languages/speaker.ts'
import { postPath } from '#app/content/post-path.ts'
import type { Site, SiteLink } from '#app/content/stored-shapes.ts'
import { plainTitle } from '#app/content/title.ts'

/** `isOwn` says that the router can show it. The others may be files or old URLs. */
export type MenuEntry = SiteLink & { isOwn: boolean }

/** The site's settings, with all that follows from them. */
export type PublicSite = Omit<Site, 'menu'> & {
  /** The origin of its absolute URLs, with no closing slash. */
  url: string
  menu: MenuEntry[]
  /** In Latin letters, of which a Chinese one is two. */
  menuLength: number
  phrasebook: Phrasebook
  shades: Shades | null
}

const sections = ['tags', 'authors', 'archive'] as const

/** What a menu could lead to. */
export type Contents = Record<(typeof sections)[number], boolean> & {
  pages: { slug: string; title: string }[]
}

/** A site with more pages than a masthead can hold needs a `menu` of its own. */
const PAGES_IN_MENU = 12

export function toPublicSite(site: Site, contents: Contents, url: string): PublicSite {
  const phrasebook = phrasebookFor(site.language, site.labels)
  const say = speaker(phrasebook)
  const pages = contents.pages.map(({ slug, title }) => ({
    label: plainTitle(title),
    url: postPath(slug),
  }))
  const indexes = sections.map((name) => ({ label: say(name), url: `/${name}`, name }))
  const own = new Set(['/', '/search', ...[...pages, ...indexes].map(({ url }) => url)])

  const links = site.menu ?? [
    ...pages.slice(0, PAGES_IN_MENU),
    ...indexes.filter(({ name }) => contents[name]),
  ]
  const menu = links.map(({ label, url }) => {
    const bare = url.replace(/(?<=.)\/$/, '')
    return { label, url: own.has(bare) ? bare : url, isOwn: own.has(bare) }
  })
  const menuLength = Bun.stringWidth(menu.map(({ label }) => label).join('   '))
  const shades = site.accent ? shadesOf(site.accent) : null
  return { ...site, url, menu, menuLength, phrasebook, shades }
}
