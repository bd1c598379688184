import { setImmediate } from 'node:timers/promises'
import type { OnProgress } from '#app/content/progress.ts'
import { vacatedMark } from '#app/content/slug.ts'
import type { PostRow } from '#app/publishing/post-row.ts'
import { writePosts } from '#app/publishing/posts.ts'
import type { Transaction } from '#app/publishing/transaction.ts'
import { generatedFingerprint, generatePost } from './generate.ts'

// A generated post's `source` is its number, and the same number always gives the same post.

const batchSize = 5000
const yieldingSuffix = '-generated'

/** Removes the generated posts that are not among the first `count`. Gives how many stay, and how many went. */
export async function trimGenerated(db: Transaction, count: number, language: string) {
  const [{ total, sound, highest }] = await db.$queryRaw<
    [Record<'total' | 'sound' | 'highest', number>]
  >`
    SELECT count(*)::int AS total, count(number)::int AS sound, coalesce(max(number), 0) AS highest
    FROM (
      SELECT CASE WHEN fingerprint = ${generatedFingerprint(language)} AND status = 'published' THEN source::int END
      FROM posts WHERE origin = 'generated'
    ) AS generated (number)`
  const staying = total === sound && total === highest ? Math.min(total, count) : 0
  if (staying < total) {
    // One that a reader commented on is kept, out of sight and out of the way of the rest.
    await db.$executeRaw`
      UPDATE posts SET status = 'archived', origin = 'sample', source = NULL, slug = ${vacatedMark}::text || id
      WHERE id IN (SELECT post_id FROM comments)
        AND CASE WHEN origin <> 'generated' THEN false WHEN ${staying}::int = 0 THEN true ELSE source::int > ${staying}::int END`
    await db.$executeRaw`
      DELETE FROM posts WHERE origin = 'generated'
        AND CASE WHEN ${staying}::int = 0 THEN true ELSE source::int > ${staying}::int END`
  }
  return { staying, removed: total - staying }
}

/** Moves generated posts off the slugs that real ones are about to take. */
export async function yieldSlugs(db: Transaction, posts: { slug: string }[]): Promise<void> {
  const slugs = posts.map(({ slug }) => slug)
  if (slugs.length === 0) return
  await db.$executeRaw`
    UPDATE posts SET slug = slug || ${yieldingSuffix}::text WHERE origin = 'generated' AND slug = ANY (${slugs}::text[])`
}

type Request = {
  from: number
  to: number
  taken: Set<string>
  language: string
  onProgress: OnProgress
}

export async function addGenerated(
  db: Transaction,
  { from, to, taken, language, onProgress }: Request,
): Promise<void> {
  const fingerprint = generatedFingerprint(language)
  const batchFrom = async (first: number) => {
    const rows: PostRow[] = []
    for (let number = first; number <= to && rows.length < batchSize; number++) {
      const post = generatePost(number)
      if (taken.has(post.slug)) post.slug += yieldingSuffix
      rows.push({ ...post, fingerprint })
      // Lets the batch before this one out to the database, which then works on the other core.
      if (number % 100 === 0) await setImmediate()
    }
    return rows
  }

  let rows = await batchFrom(from)
  for (let done = 0; rows.length > 0; ) {
    done += rows.length
    const [next] = await Promise.all([batchFrom(from + done), writePosts(db, rows, language)])
    rows = next
    onProgress({ label: 'Generating', done, total: to - from + 1 })
  }
}
