import { plainText } from '#app/content/html-text.ts'
import { searchWords } from '#app/content/search-words.ts'
import type { Transaction } from './transaction.ts'

const batchSize = 500
/** Well inside what PostgreSQL takes for one post. */
const indexedLength = 150_000

/** Stems posts again, in the site's new language. */
export async function reindex(
  db: Transaction,
  language: string,
  keeper: 'EDITOR' | 'FOLDER',
): Promise<void> {
  for (let after = 0; ; ) {
    const posts = await db.post.findMany({
      where: { id: { gt: after }, keeper, origin: { not: 'GENERATED' } },
      select: { id: true, title: true, html: true },
      orderBy: { id: 'asc' },
      take: batchSize,
    })
    const last = posts.at(-1)
    if (!last) return
    const words = (text: string) => searchWords(text.slice(0, indexedLength))
    await db.$executeRaw`
      UPDATE posts SET search_words = setweight(to_tsvector(config, given.title), 'A') || to_tsvector(config, body)
      FROM search_config(${language}) AS config, unnest(
        ${posts.map(({ id }) => id)}::int[], ${posts.map(({ title }) => words(title))}::text[],
        ${posts.map(({ html }) => words(plainText(html)))}::text[]
      ) AS given (id, title, body)
      WHERE posts.id = given.id`
    after = last.id
  }
}
