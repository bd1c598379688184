import { generatedFingerprint, generatePost } from '../demo/generate.ts'
import type { OnProgress } from '../progress.ts'
import { writePosts } from './posts.ts'
import type { Transaction } from './transaction.ts'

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
    await db.$executeRaw`
      DELETE FROM posts WHERE origin = 'generated'
        AND CASE WHEN ${staying}::int = 0 THEN true ELSE source::int > ${staying}::int END`
  }
  return { staying, removed: total - staying }
}

/** Moves generated posts off the slugs that real ones are about to take. */
export async function yieldSlugs(db: Transaction, slugs: string[]): Promise<void> {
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
  for (let first = from; first <= to; first += batchSize) {
    const rows = Array.from({ length: Math.min(batchSize, to - first + 1) }, (_, index) => {
      const post = generatePost(first + index)
      return {
        ...post,
        fingerprint,
        slug: post.slug + (taken.has(post.slug) ? yieldingSuffix : ''),
      }
    })
    await writePosts(db, rows, language)
    onProgress({ label: 'Generating', done: first + rows.length - from, total: to - from + 1 })
  }
}
