import type { Cover, PostSummary, Term } from './types.ts'

export type StoredPost = { id: number; post: PostSummary }

type Row = [
  id: number,
  slug: string,
  title: string,
  excerpt: string,
  publishedAt: number,
  updatedAt: number | null,
  readingMinutes: number,
  language: string | null,
  cover: Cover | null,
  previewLabel: string | null,
]

type TermLinks = { links: [post: number, term: number][]; terms: (Term & { id: number })[] }

/** What `post_summaries` in the migrations gives. */
export type Summaries = { ids: number[]; rows: Row[]; tags: TermLinks; authors: TermLinks }

/** The posts in the order that they were asked for, each with its tags and authors. */
export function postsIn(summaries: Summaries): StoredPost[] {
  const posts = new Map(summaries.rows.map((row) => [row[0], postOf(row)]))
  const postWith = (id: number) => posts.get(id) as PostSummary
  for (const kind of ['tags', 'authors'] as const) {
    const { links, terms } = summaries[kind]
    const termsById = new Map(terms.map(({ id, name, slug }) => [id, { name, slug }]))
    for (const [post, term] of links) postWith(post)[kind].push(termsById.get(term) as Term)
  }
  return summaries.ids.map((id) => ({ id, post: postWith(id) }))
}

function postOf(row: Row): PostSummary {
  const [, slug, title, excerpt, published, updated, minutes, language, cover, previewLabel] = row
  return {
    slug,
    title,
    excerpt,
    publishedAt: new Date(published).toISOString(),
    updatedAt: updated === null ? null : new Date(updated).toISOString(),
    readingMinutes: minutes,
    language,
    cover,
    previewLabel,
    tags: [],
    authors: [],
  }
}
