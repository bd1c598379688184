import type { Transaction } from '#app/publishing/transaction.ts'
import type { StoredPost } from './types.ts'

export async function loadPosts(db: Transaction): Promise<StoredPost[]> {
  const rows = await db.$queryRaw<{ post: string }[]>`
    SELECT json_build_object(
      'id', id, 'slug', slug, 'status', status, 'origin', origin, 'previewLabel', preview_label,
      'publishedAt', (extract(epoch FROM published_at) * 1000)::bigint,
      'source', source, 'fingerprint', fingerprint, 'manifest', manifest
    )::text AS post
    FROM posts WHERE origin <> 'generated' ORDER BY id`
  return rows.map(({ post }) => JSON.parse(post))
}
