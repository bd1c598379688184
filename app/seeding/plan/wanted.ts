import { isPage, postPath } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import type { Label } from '#app/content/slug.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { FileFacts } from '../read-file.ts'
import type { Plan } from './plan.ts'
import type { EditedPost } from './types.ts'

// Tags, authors and old URLs are shared between posts, so they are settled for the site as a whole.

type Holder = {
  source: string
  slug: string
  facts: FileFacts
  formerSlugs: string[]
  /** Infinite for a draft. */
  shownFrom: number
}

/** Every post that will stand, in the order in which they become public. */
export function holders({ posts, kept }: Plan): Holder[] {
  const planned = posts.map((post) => ({
    ...post,
    source: post.file.path,
    shownFrom: post.state === 'draft' ? Infinity : post.date,
  }))
  const unread = kept.flatMap(({ source, slug, manifest, status, publishedAt }) => {
    const shownFrom = status === 'published' ? publishedAt : Infinity
    return source && manifest ? { ...manifest, source, slug, shownFrom } : []
  })
  return [...planned, ...unread].sort((a, b) => Math.sign(a.shownFrom - b.shownFrom) || 0)
}

/** Each label as the first post to show it spells it, so that a draft's spelling stays private. */
export function wantedLabels(
  posts: Holder[],
  kind: 'tags' | 'authors',
  generated: Label[],
  now: number,
): Label[] {
  const labelsOf = (isOut: boolean) =>
    posts.filter(({ shownFrom }) => shownFrom <= now === isOut).flatMap(({ facts }) => facts[kind])
  const lastWins = [...labelsOf(true), ...generated, ...labelsOf(false)].reverse()
  return [...new Map(lastWins.map((label) => [label.slug, label])).values()]
}

const pathOf = (slug: string) => redirectPath(isPage(slug) ? slug : postPath(slug))

/** The slug that each old URL leads to. One that an author lists outranks one that is inferred. */
export function wantedRedirects(posts: Holder[], edited: EditedPost[]) {
  const ofEditor = new Set(edited.flatMap((post) => post.edited.redirects))
  const owners = new Map<string, Holder>()
  const warnings: FileWarning[] = []
  const claim = (path: string, post: Holder) => {
    if (!owners.has(path) && !ofEditor.has(path) && path !== pathOf(post.slug))
      owners.set(path, post)
  }
  const shown = posts.filter(({ shownFrom }) => Number.isFinite(shownFrom))
  for (const post of shown) {
    for (const path of post.facts.aliases) {
      const owner = ofEditor.has(path) ? 'a post in the editor' : owners.get(path)?.source
      const detail = `${path} leads to ${owner}`
      if (owner) warnings.push({ kind: 'alias', source: post.source, detail })
      claim(path, post)
    }
  }
  for (const post of shown) {
    for (const slug of post.formerSlugs) claim(pathOf(slug), post)
  }
  for (const post of shown) for (const path of post.facts.impliedUrls) claim(path, post)
  return { redirects: new Map([...owners].map(([path, { slug }]) => [path, slug])), warnings }
}
