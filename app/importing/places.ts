import { redirectPath } from '#app/content/redirect-path.ts'
import { slugify } from '#app/content/slug.ts'
import type { OldPost } from './old-blog.ts'

/** Where a post goes: on the site, and in the folder. */
export type Place = { post: OldPost; slug: string; bundle: string; aliases: string[] }

/** A place for each post, in their order. Where two want one name, the public one has it. */
export function placePosts(posts: OldPost[]): Place[] {
  const places = posts.map((post): Place => ({ post, slug: '', bundle: '', aliases: [] }))
  const publicFirst = places.toSorted((a, b) => Number(!!a.post.hidden) - Number(!!b.post.hidden))

  for (const rivals of Map.groupBy(publicFirst, ({ post }) => post.isPage).values()) {
    share(rivals, 'slug', ({ post }) => slugify(post.slug || post.title || 'untitled'))
  }
  // With something in front, no slug can name a folder that means something, as `_drafts` does.
  share(publicFirst, 'bundle', ({ post, slug }) => {
    const start = post.isPage ? 'page' : (post.date?.slice(0, 10) ?? 'undated')
    return `${start}-${cut(slug, 56)}`
  })

  const taken = new Set(['/'])
  const claim = (place: Place, path?: string) => {
    if (!path || /(^|\/)\.\.?(\/|$)|\\|^\/\//.test(path)) return
    const key = redirectPath(path)
    if (!taken.has(key)) place.aliases.push(path)
    taken.add(key)
  }
  // One post's current address comes before another's former one.
  for (const place of publicFirst) claim(place, place.post.paths[0])
  for (const place of publicFirst) for (const path of place.post.paths.slice(1)) claim(place, path)
  return places
}

/** Gives each place the name that it wants, and then numbers those that came too late. */
function share(places: Place[], field: 'slug' | 'bundle', wanted: (place: Place) => string): void {
  const rivals = Map.groupBy(places, wanted)
  const taken = new Set(rivals.keys())
  for (const [name, group] of rivals) {
    let number = 1
    for (const place of group) {
      let free = name
      while (place !== group[0] && taken.has(free)) free = `${cut(name, 140)}-${++number}`
      taken.add(free)
      place[field] = free
    }
  }
}

const cut = (name: string, length: number) =>
  name.length > length ? [...name].slice(0, length).join('') : name
