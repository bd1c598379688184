import { formatTime } from '#app/rendering/front-matter/dates.ts'
import { targetStamp } from '#app/rendering/media/target.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import type { Blog } from '../folder/blog.ts'
import { type Resolve, resolver } from '../resolve.ts'
import type { Reading } from './candidates.ts'
import { matchStored } from './match.ts'
import { assignSlugs, formerSlugs } from './slugs.ts'
import type { Candidate, PlannedPost, StoredPost } from './types.ts'

/** Everything that a seed will do, decided before any of it is done. */
export type Plan = {
  posts: PlannedPost[]
  /** The posts that must be rendered and written. */
  stale: PlannedPost[]
  /** The last good versions of files that cannot be read. */
  kept: StoredPost[]
  archived: StoredPost[]
  /** Sample posts whose files are gone. They are nobody's work, and leave no trace. */
  deleted: StoredPost[]
  /** Rows that must let go of their slug before another can take it. */
  vacating: StoredPost[]
  resolve: Resolve
  warnings: FileWarning[]
}

type Moment = { now: number; preview: boolean }

export function planSeed(blog: Blog, reading: Reading, stored: StoredPost[], moment: Moment): Plan {
  const isFaulty = (source: string) =>
    reading.faults.has(source) ||
    [...blog.unreadable.keys()].some((path) => source.startsWith(`${path}/`))
  const untouched = new Set(stored.filter(({ source }) => source === null || isFaulty(source)))
  const open = stored.filter((post) => !untouched.has(post))
  const candidates = reading.candidates.filter(({ file }) => !reading.faults.has(file.path))
  const matches = matchStored(candidates, open)

  const timed = candidates.map((candidate) =>
    schedule(candidate, matches.get(candidate), moment, blog),
  )
  const { slugs, warnings } = assignSlugs(timed, [...untouched], blog.site)
  const posts = timed.map((post): PlannedPost => {
    const slug = slugs.get(post) ?? post.facts.wantedSlug
    return { ...post, slug, formerSlugs: formerSlugs(post.stored, slug) }
  })

  const matched = new Set(matches.values())
  const gone = open.filter((post) => !matched.has(post))
  const kept = [...untouched].filter(({ source }) => source !== null)
  const claimed = new Map(posts.map((post) => [post.slug, post.stored]))
  const resolve = linkResolver(blog, posts, kept, moment.now)
  return {
    posts,
    stale: posts.filter((post) => isStale(post, resolve)),
    kept,
    archived: gone.filter(({ origin, status }) => origin === 'author' && status !== 'archived'),
    deleted: gone.filter(({ origin }) => origin === 'sample'),
    vacating: open.filter((post) => claimed.has(post.slug) && claimed.get(post.slug) !== post),
    resolve,
    warnings,
  }
}

function schedule(
  candidate: Candidate,
  stored: StoredPost | undefined,
  { now, preview }: Moment,
  { site }: Blog,
): Omit<PlannedPost, 'slug' | 'formerSlugs'> {
  const { published, expires = Infinity, isDraft } = candidate.facts
  const firstSeen = Math.min(stored?.publishedAt ?? now, now)
  const date = published ?? firstSeen
  const state = isDraft || expires <= now ? 'draft' : date > now ? 'scheduled' : 'public'
  const post = { ...candidate, stored, state, date } as const
  if (!preview || state === 'public') {
    const status = state === 'draft' ? 'draft' : 'published'
    return { ...post, status, publishedAt: date, previewLabel: null }
  }
  return {
    ...post,
    status: 'published',
    publishedAt: date > now ? firstSeen : date,
    previewLabel: state === 'draft' ? 'Draft' : `Scheduled for ${formatTime(date, site.timezone)}`,
  }
}

/** A link would give away a post's slug, so it is made only to one that is out when the link is. */
function linkResolver(blog: Blog, posts: PlannedPost[], kept: StoredPost[], now: number): Resolve {
  const bySource = new Map<string | null, StoredPost | PlannedPost>()
  for (const post of kept) bySource.set(post.source, post)
  for (const post of posts) bySource.set(post.file.path, post)
  return resolver(blog, (source, from) => {
    const target = bySource.get(source)
    const shownAt = Math.max(now, bySource.get(from)?.publishedAt ?? now)
    if (target?.status !== 'published' || target.publishedAt > shownAt) return undefined
    const facts = 'facts' in target ? target.facts : target.manifest?.facts
    return { slug: target.slug, title: facts?.title }
  })
}

function isStale(post: PlannedPost, resolve: Resolve): boolean {
  const { stored, file } = post
  const columns = ['fingerprint', 'slug', 'status', 'publishedAt', 'previewLabel'] as const
  return (
    !stored?.manifest ||
    stored.source !== file.path ||
    columns.some((column) => stored[column] !== post[column]) ||
    stored.manifest.references.some(
      ([path, stamp]) => targetStamp(resolve(path, file.path)) !== stamp,
    )
  )
}
