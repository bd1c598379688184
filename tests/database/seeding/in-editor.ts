// The rows that the editor leaves behind, for tests of what a seed does with them.

import { defaultSite } from '#app/content/stored-shapes.ts'
import { writeLabels } from '#app/publishing/labels.ts'
import { contentOf } from '#app/publishing/post-row.ts'
import { writePosts } from '#app/publishing/posts.ts'
import { renderAway } from '#app/rendering/provenance.ts'

export async function editHere(db, slug) {
  const [{ id }] = await db.query(
    `UPDATE posts SET keeper = 'editor' WHERE slug = $1 RETURNING id`,
    [slug],
  )
  return id
}

export async function publishInEditor(db, { id = undefined, slug, markdown, redirects = [] }) {
  const provenance = { path: 'untitled.md' }
  const { facts, rendered, linked } = await renderAway(markdown, defaultSite, provenance)
  await writeLabels(db.prisma, 'tags', facts.tags)
  const standing = { id, slug, status: 'published', origin: 'author', keeper: 'editor' }
  const row = { ...standing, markdown, provenance, publishedAt: new Date(facts.published) }
  await writePosts(db.prisma, [{ ...contentOf(facts, rendered, linked), ...row }], 'en')
  await db.query('INSERT INTO redirects SELECT unnest($1::text[]), id FROM posts WHERE slug = $2', [
    redirects,
    slug,
  ])
}
