import { plainText } from '#app/content/html-text.ts'
import { numberedPage, pageNumber, positionOf } from '../page-position.server.ts'
import { withBodies } from '../post.server.ts'
import { publicSite } from '../site.server.ts'
import type { NoSuchPage, SearchPage } from '../types.ts'
import { fragments, marksIn } from './highlight.server.ts'
import { parseQuery } from './query.server.ts'
import { snippet } from './snippet.server.ts'
import { searchSource } from './source.server.ts'

export async function searchPage(request: {
  q: string
  page: string
}): Promise<SearchPage | NoSuchPage> {
  const { language, pageSize } = await publicSite()
  const query = parseQuery(request.q)
  if (query.exact === '') {
    const position = positionOf(pageNumber(request.page), pageSize, 0)
    return position.found ? { ...position, hits: [], capped: false } : position
  }

  const { source, outcome } = searchSource(query, language, { withPages: true })
  const { rows, position } = await numberedPage(source, request.page, pageSize)
  if (!position.found) return position

  const found = (await withBodies(rows)).map(({ html, entrySlug, ...post }) => ({
    post,
    body: plainText(html)
      .replace(/\s{2,}|[\n\t]/g, ' ')
      .trim(),
  }))
  const marks = await marksIn(
    found.flatMap(({ post, body }) => [post.title, body]),
    query,
    language,
  )
  const hits = found.map(({ post, body }, index) => ({
    post,
    title: fragments(post.title, marks[2 * index] ?? []),
    snippet: snippet(body, marks[2 * index + 1] ?? []),
  }))
  return { ...position, hits, capped: outcome.capped }
}
