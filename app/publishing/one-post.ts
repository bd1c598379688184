// Publishing one post among many. Every statement finds its rows by a key, so none grows with the blog.

import { postPath, unreserved } from '#app/content/post-path.ts'
import { redirectPath } from '#app/content/redirect-path.ts'
import type { Label } from '#app/content/slug.ts'
import type { RenderedPost } from '#app/rendering/provenance.ts'
import { writeLabels } from './labels.ts'
import { contentOf, type PostRow } from './post-row.ts'
import { writePosts } from './posts.ts'
import type { Transaction } from './transaction.ts'

/** Leaves room for a number within the longest slug. */
const LONGEST_STEM = 150
const SLUGS_AT_ONCE = 20

const addressOf = (slug: string) => redirectPath(postPath(slug))

/** The wanted slug, or else the first with a number that no other post has, or once had. */
export async function freeSlug(db: Transaction, id: number, wanted: string): Promise<string> {
  const stem = [...wanted].slice(0, LONGEST_STEM).join('').replace(/-$/, '')
  for (let from = 1; ; from += SLUGS_AT_ONCE) {
    const slugs = Array.from({ length: SLUGS_AT_ONCE }, (_, step) =>
      from + step === 1 ? unreserved(wanted) : `${stem}-${from + step}`,
    )
    const [free] = await db.$queryRaw<{ wish: string }[]>`
      SELECT wish FROM unnest(${slugs}::text[], ${slugs.map(addressOf)}::text[])
        WITH ORDINALITY AS wishes (wish, address, place)
      WHERE coalesce(
        (SELECT id FROM posts WHERE slug = wish), (SELECT post_id FROM redirects WHERE path = address), ${id}
      ) = ${id}
      ORDER BY place LIMIT 1`
    if (free) return free.wish
  }
}

type Standing = Pick<PostRow, 'slug' | 'publishedAt' | 'markdown' | 'provenance' | 'ownerId'> & {
  id: number
  /** The slug and the aliases that the post had until now. */
  former: { slug?: string; aliases: string[] }
}

/** Publishes a post for the editor. Gives the aliases that another post already has. */
export async function publishOne(
  db: Transaction,
  { former, ...standing }: Standing,
  { facts, rendered, linked }: RenderedPost,
  language: string,
): Promise<string[]> {
  await addLabels(db, 'tags', facts.tags)
  await addLabels(db, 'authors', facts.authors)
  await copyUploads(db, linked.assets)
  const isUpdated = facts.updated && facts.updated > standing.publishedAt.getTime()
  const row: PostRow = {
    ...contentOf(facts, rendered, linked),
    ...standing,
    status: 'published',
    origin: 'author',
    keeper: 'editor',
    updatedAt: isUpdated ? new Date(facts.updated ?? 0) : undefined,
  }
  await writePosts(db, [row], language)
  return redirectTo(db, standing, former, facts.aliases)
}

/** A label that exists keeps its spelling. */
async function addLabels(db: Transaction, kind: 'tags' | 'authors', labels: Label[]) {
  if (labels.length === 0) return
  const query = { where: { slug: { in: labels.map(({ slug }) => slug) } }, select: { slug: true } }
  const known = await (kind === 'tags' ? db.tag.findMany(query) : db.author.findMany(query))
  const fresh = labels.filter((label) => !known.some(({ slug }) => slug === label.slug))
  if (fresh.length > 0) await writeLabels(db, kind, fresh)
}

async function copyUploads(db: Transaction, paths: string[]): Promise<void> {
  if (paths.length === 0) return
  await db.$executeRaw`
    INSERT INTO assets (path, content_type, bytes)
    SELECT path, content_type, bytes FROM uploads
    WHERE path = ANY (${paths}::text[]) AND NOT EXISTS (SELECT FROM assets WHERE path = uploads.path)`
}

async function redirectTo(
  db: Transaction,
  { id: postId, slug }: Pick<Standing, 'id' | 'slug'>,
  former: Standing['former'],
  aliases: string[],
): Promise<string[]> {
  const own = addressOf(slug)
  const dropped = [own, ...former.aliases.filter((alias) => !aliases.includes(alias))]
  await db.redirect.deleteMany({ where: { postId, path: { in: dropped } } })
  if (former.slug && former.slug !== slug) {
    const path = addressOf(former.slug)
    await db.redirect.upsert({ where: { path }, create: { path, postId }, update: { postId } })
  }

  const paths = aliases.filter((alias) => alias !== own)
  if (paths.length === 0) return []
  await db.redirect.createMany({
    data: paths.map((path) => ({ path, postId })),
    skipDuplicates: true,
  })
  const taken = await db.redirect.findMany({
    where: { path: { in: paths }, postId: { not: postId } },
  })
  return taken.map(({ path }) => path)
}
