import { formatTime } from '#app/rendering/front-matter/dates.ts'
import { targetStamp } from '#app/rendering/media/target.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import { resolveNoted } from '../exported/read-noted.ts'
import type { Blog } from '../folder/blog.ts'
import { type PostAt, type Resolve, resolver } from '../resolve.ts'
import type { Reading } from './candidates.ts'
import { type HeldFile, isEdited, matchEdited } from './edited.ts'
import { matchStored } from './match.ts'
import { assignSlugs, formerSlugs } from './slugs.ts'
import type { Candidate, EditedPost, PlannedPost, StoredPost } from './types.ts'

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
  /** The editor's posts, which stay as they are, and the files that some of them have. */
  edited: EditedPost[]
  held: HeldFile[]
  resolve: Resolve
  warnings: FileWarning[]
}

type Moment = { now: number; preview: boolean }

export function planSeed(blog: Blog, reading: Reading, stored: StoredPost[], moment: Moment): Plan {
  const isFaulty = (source: string) =>
    reading.faults.has(source) ||
    [...blog.unreadable.keys()].some((path) => source.startsWith(`${path}/`))
  const readable = reading.candidates.filter(({ file }) => !reading.faults.has(file.path))
  const { held, returned } = matchEdited(readable, stored)
  const givenBack = new Set(returned.values())
  const edited = stored.filter(isEdited).filter((post) => !givenBack.has(post))
  const untouched = new Set([
    ...edited,
    ...stored.filter((post) => !post.edited && (post.source === null || isFaulty(post.source))),
  ])
  const open = stored.filter((post) => !untouched.has(post))
  const heldFiles = new Set(held.map(({ candidate }) => candidate))
  const candidates = readable.filter((candidate) => !heldFiles.has(candidate))
  const matches = new Map([
    ...returned,
    ...matchStored(
      candidates.filter((candidate) => !returned.has(candidate)),
      open.filter((post) => !post.edited),
    ),
  ])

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
  const kept = [...untouched].filter(({ source, edited }) => source !== null && !edited)
  const claimed = new Map(posts.map((post) => [post.slug, post.stored]))
  const inFolder = linkResolver(blog, posts, [...kept, ...held.map(atItsFile)], moment.now)
  const resolve: Resolve = (url, from) =>
    resolveNoted(blog.notes.get(from)?.links ?? {}, url, (url) => inFolder(url, from))
  return {
    posts,
    stale: posts.filter((post) => isStale(post, resolve)),
    kept,
    archived: gone.filter((post) => !isDisposable(post) && post.status !== 'archived'),
    deleted: gone.filter(isDisposable),
    vacating: open.filter((post) => claimed.has(post.slug) && claimed.get(post.slug) !== post),
    edited,
    held,
    resolve,
    warnings: [...warnings, ...held.flatMap(conflictWarning)],
  }
}

const isDisposable = ({ origin, hasComments }: StoredPost) => origin === 'sample' && !hasComments

const atItsFile = ({ post, candidate }: HeldFile) => ({ ...post, source: candidate.file.path })

function conflictWarning({ post, candidate, hasChanged }: HeldFile): FileWarning[] {
  if (!hasChanged && !post.edited.hasConflict) return []
  const detail = `compare the two at /admin/posts/${post.id}`
  return [{ kind: 'edited', source: candidate.file.path, detail }]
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
  const postAt: PostAt = (source, from) => {
    const target = bySource.get(source)
    const shownAt = Math.max(now, bySource.get(from)?.publishedAt ?? now)
    if (target?.status !== 'published' || target.publishedAt > shownAt) return undefined
    return { slug: target.slug, title: 'facts' in target ? target.facts.title : target.title }
  }
  return resolver(blog, postAt, posts)
}

function isStale(post: PlannedPost, resolve: Resolve): boolean {
  const { stored, file } = post
  const columns = ['fingerprint', 'slug', 'status', 'publishedAt', 'previewLabel'] as const
  return (
    !stored?.manifest ||
    stored.edited !== null ||
    stored.source !== file.path ||
    columns.some((column) => stored[column] !== post[column]) ||
    stored.manifest.references.some(
      ([path, stamp]) => targetStamp(resolve(path, file.path)) !== stamp,
    )
  )
}
