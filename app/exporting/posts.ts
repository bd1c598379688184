import { type PostNote, postNotes } from '#app/content/export-format.ts'
import { isPage } from '#app/content/post-path.ts'
import { defaultSite } from '#app/content/stored-shapes.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { normalised } from '#app/rendering/decode.ts'
import { type Provenance, readAway } from '#app/rendering/provenance.ts'
import { commentFiles } from './comments.ts'
import type { ExportedMedia } from './media.ts'
import { placePosts } from './places.ts'
import { type ExportedFile, jsonFile, type Tally } from './types.ts'

const batchSize = 200

/** Each post's exact text, its note and its comments. */
export async function* postFiles(
  db: Transaction,
  media: ExportedMedia,
  tally: Tally,
): AsyncGenerator<ExportedFile> {
  const written = { origin: { not: 'GENERATED' } } as const
  tally.withoutText = await db.post.count({
    where: { ...written, markdown: null, status: { not: 'ARCHIVED' } },
  })
  const posts = await db.post.findMany({
    where: { ...written, markdown: { not: null } },
    select: { id: true, slug: true, source: true, status: true },
    orderBy: { id: 'asc' },
  })
  const places = placePosts(posts)
  const bySlug = new Map(posts.map(({ id, slug }) => [slug, places.get(id)]))

  for (let start = 0; start < posts.length; start += batchSize) {
    const ids = posts.slice(start, start + batchSize).map(({ id }) => id)
    for (const post of await readPosts(db, ids)) {
      const path = places.get(post.id) as string
      const { links, ...provenance } = post.provenance as Provenance
      const noted = await media.note(links, (slug) => bySlug.get(slug))
      yield { path, content: post.markdown ?? '' }
      if (post.status === 'ARCHIVED') continue
      yield jsonFile(`${postNotes}/${path}.json`, { ...noteOn(post, provenance), links: noted })
      tally[post.status === 'DRAFT' ? 'drafts' : isPage(post.slug) ? 'pages' : 'posts']++
    }
  }
  yield* commentFiles(db, places, tally)
}

const readPosts = (db: Transaction, ids: number[]) =>
  db.post.findMany({
    where: { id: { in: ids } },
    select: {
      id: true,
      slug: true,
      feedSlug: true,
      status: true,
      publishedAt: true,
      markdown: true,
      provenance: true,
      redirects: { select: { path: true }, orderBy: { path: 'asc' } },
    },
  })

type Post = Awaited<ReturnType<typeof readPosts>>[number]

function noteOn(post: Post, provenance: Provenance): Omit<PostNote, 'links'> {
  const said = readAway(normalised(post.markdown ?? ''), defaultSite, provenance)?.facts
  // What came from other posts is looked up again, since they may have turned private by then.
  const variables = Object.entries(provenance.variables ?? {}).filter(([name]) =>
    name.startsWith('site.'),
  )
  return {
    slug: post.slug,
    wantedSlug: said?.wantedSlug ?? post.slug,
    feedSlug: post.feedSlug ?? undefined,
    date: said?.published === undefined ? post.publishedAt.toISOString() : undefined,
    draft: (post.status === 'DRAFT' && !said?.isDraft) || undefined,
    urls: post.redirects.map(({ path }) => path),
    provenance: { ...provenance, variables: Object.fromEntries(variables) },
  }
}
