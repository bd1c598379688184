import { withdrawnPosts } from '#app/content/export-format.ts'
import { isPage } from '#app/content/post-path.ts'

type Post = { id: number; slug: string; source: string | null; status: string }

/** Where each post's text goes: where it came from, or else under its slug. No two share a path. */
export function placePosts(posts: Post[]): Map<number, string> {
  const places = new Map<number, string>()
  // Some disks take no notice of letter case.
  const taken = new Set<string>()
  for (const post of posts.toSorted((a, b) => +!a.source - +!b.source)) {
    const wanted = post.source ?? nameAfter(post.slug)
    const whole = post.status === 'ARCHIVED' ? `${withdrawnPosts}/${wanted}` : wanted
    const path = taken.has(whole.toLowerCase()) ? whole.replace(/(?=\.\w+$)/, `-${post.id}`) : whole
    taken.add(path.toLowerCase())
    places.set(post.id, path)
  }
  return places
}

/** A file's name may be 255 bytes long, and a letter four. */
const nameAfter = (slug: string) =>
  `${isPage(slug) ? 'pages' : 'posts/'}${[...slug].slice(0, 56).join('')}.md`
