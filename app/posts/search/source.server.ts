import { sql } from '../ask.server.ts'
import { matchSource } from '../match-source.server.ts'
import type { Query } from './query.server.ts'

/** Ranking reads every match, so a word that is in a million posts is ranked among the newest. */
const MOST_MATCHES = 1000

export const tsquery = (language: string, query: string) =>
  sql`(SELECT to_tsquery(search_config(${language}), ${query}))`

/** The matches that are in all of `lists`, best first. A word in the title outweighs any in the body. */
export const searchSource = (
  query: Query,
  language: string,
  { lists = ['all'], withPages = false },
) =>
  matchSource(
    'score',
    sql`bound AS (
      SELECT * FROM search_posts(
        ${tsquery(language, query.exact)}, ${tsquery(language, query.loose)}, ${lists}, ${MOST_MATCHES}
      )
    ), matches AS (
      SELECT (1e6 * coalesce(ts_rank(search_words, ${tsquery(language, query.any)}, 1), 0))::int AS score,
        published_at, id
      FROM posts WHERE id = ANY ((SELECT ids FROM bound)::int[] || ${
        withPages ? sql`matching_pages(${tsquery(language, query.exact)})` : sql`'{}'`
      })
    )`,
  )
