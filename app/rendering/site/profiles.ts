import { withoutControls } from '#app/content/clean-text.ts'
import { slugify } from '#app/content/slug.ts'
import type { Cover, Profile, SiteLink } from '#app/content/stored-shapes.ts'
import { FileFault } from '../file-fault.ts'
import { Fields } from '../front-matter/fields.ts'
import { isData, parseData } from '../front-matter/parse.ts'
import type { Warn } from '../warning.ts'
import { isSafeUrl, linksIn } from './links.ts'

type PictureAt = (reference: string) => Promise<Cover>

/** Where a bare handle leads. */
const networks = [
  ['github', 'GitHub', 'https://github.com/'],
  ['x', 'X', 'https://x.com/'],
  ['twitter', 'Twitter', 'https://twitter.com/'],
  ['bluesky', 'Bluesky', 'https://bsky.app/profile/'],
  ['linkedin', 'LinkedIn', 'https://www.linkedin.com/in/'],
  ['instagram', 'Instagram', 'https://www.instagram.com/'],
  ['mastodon', 'Mastodon'],
] as const

/**
 * What `authors.yml` or `tags.yml` says of each term, by slug. The file may be a theme's own and
 * have any shape, so whatever does not fit is left out with a warning.
 */
export async function readProfiles(
  text: string,
  nameKey: 'name' | 'label',
  pictureAt: PictureAt,
  warn: Warn,
): Promise<Record<string, Profile>> {
  const leniently = async <Result>(read: () => Result, place: (fault: FileFault) => string) => {
    try {
      return await read()
    } catch (error) {
      if (!(error instanceof FileFault)) throw error
      warn('setting', `${place(error)}: ${error.message}`)
      return undefined
    }
  }
  const data = await leniently(
    () => parseData(text, 'yaml'),
    ({ line }) => `line ${line}`,
  )

  const profiles = new Map<string, Profile>()
  for (const [key, value] of Object.entries(data ?? {})) {
    const fields = new Fields(isData(value) ? value : { description: value })
    const reference = fields.text('picture', 'avatar', 'image', 'image_url', 'photo')
    const picture = reference
      ? await leniently(
          () => pictureAt(reference),
          () => reference,
        )
      : undefined
    const about = fields.all('bio', 'biography', 'description', 'title').find(isText) ?? ''
    const profile = {
      about: withoutControls(about).trim(),
      picture: picture ?? null,
      links: linksOf(fields, (label) =>
        warn('setting', `${key}'s link "${label}" has no usable url`),
      ),
    }
    profiles.set(slugify(fields.text(nameKey) ?? key), profile)
    // The site's own `author` keeps its short name.
    if (!profiles.has(slugify(key))) profiles.set(slugify(key), profile)
  }
  return Object.fromEntries(profiles)
}

const isText = (value: unknown) => typeof value === 'string'

function linksOf(fields: Fields, refuse: (label?: string) => void): SiteLink[] {
  const home = fields.text('url', 'website', 'web')
  const socials = fields.record('socials', 'social')
  const handles = networks.flatMap(([key, label, base]) => {
    const handle = socials.text(key) ?? fields.text(key)
    if (!handle) return []
    return { label, url: base && !isSafeUrl(handle) ? base + handle.replace(/^@/, '') : handle }
  })
  const own = home
    ? [{ label: URL.parse(home)?.host.replace(/^www\./, '') || home, url: home }]
    : []
  return [...own, ...linksIn(fields.records('links')), ...handles].flatMap(({ label, url }) => {
    if (label && url && isSafeUrl(url)) return { label, url }
    refuse(label)
    return []
  })
}
