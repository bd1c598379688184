import type { PostSummary, Term } from './types.ts'

export type StoredPost = { id: number; post: PostSummary }

type TermLinks = { links: [post: number, term: number][]; terms: (Term & { id: number })[] }

/** What `post_summaries` in the migrations gives. Its posts' terms have yet to be filled in. */
export type Summaries = {
  ids: number[]
  posts: StoredPost[]
  tags: TermLinks
  authors: TermLinks
}

/** The posts in the order that they were asked for, each with its tags and authors. */
export function postsIn(summaries: Summaries): StoredPost[] {
  const posts = new Map(summaries.posts.map((stored) => [stored.id, stored]))
  const postWith = (id: number) => posts.get(id) as StoredPost
  for (const kind of ['tags', 'authors'] as const) {
    const { links, terms } = summaries[kind]
    const termsById = new Map(terms.map(({ id, name, slug }) => [id, { name, slug }]))
    for (const { post } of summaries.posts) post[kind] = []
    for (const [id, term] of links) postWith(id).post[kind].push(termsById.get(term) as Term)
  }
  return summaries.ids.map(postWith)
}
