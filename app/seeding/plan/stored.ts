import type { Transaction } from '#app/publishing/transaction.ts'
import type { StoredPost } from './types.ts'

export async function loadPosts(db: Transaction): Promise<StoredPost[]> {
  const rows = await db.$queryRaw<{ post: string }[]>`
    SELECT json_build_object(
      'id', id, 'slug', slug, 'title', title, 'status', status, 'origin', origin,
      'previewLabel', preview_label, 'publishedAt', unix_ms(published_at),
      'hasComments', EXISTS (SELECT FROM comments WHERE post_id = posts.id),
      'source', source, 'fingerprint', fingerprint, 'manifest', manifest,
      'edited', CASE WHEN keeper = 'editor' THEN json_build_object(
        'markdown', markdown, 'fileDigest', file_digest,
        'redirects', ARRAY(SELECT path FROM redirects WHERE post_id = posts.id),
        'tags', ARRAY(SELECT tags.slug FROM post_tags JOIN tags ON tags.id = tag_id WHERE post_id = posts.id),
        'authors', ARRAY(
          SELECT authors.slug FROM post_authors JOIN authors ON authors.id = author_id WHERE post_id = posts.id
        ),
        'hasConflict', EXISTS (SELECT FROM versions WHERE post_id = posts.id AND is_conflict AND writer = 'folder')
      ) END
    )::text AS post
    FROM posts WHERE origin <> 'generated' ORDER BY id`
  return rows.map(({ post }) => JSON.parse(post))
}
