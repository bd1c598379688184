import type { Say } from '#app/content/languages/speaker.ts'
import type { SearchPage } from '#app/posts/types.ts'
import { Pager } from '../lists/pager.tsx'
import { PostEntry } from '../lists/post-entry.tsx'
import { marked } from '../post/title.tsx'
import { PageHead } from '../shell/page-head.tsx'
import { PageTitle } from '../shell/page-title.tsx'
import { useSay } from '../shell/site.ts'
import { SearchForm } from './search-form.tsx'
import { searchPath } from './search-path.ts'

export function SearchView({ query, results }: { query: string; results: SearchPage }) {
  const { hits, page, pageCount } = results
  const say = useSay()
  const asked = query.trim() !== ''
  const title = asked ? say('searchFor', { query }) : say('search')
  return (
    <>
      <PageHead
        title={page > 1 ? `${title} · ${say('pageOf', { page, pages: pageCount })}` : title}
        path={searchPath(query, page)}
      />
      <meta name="robots" content="noindex" />
      <PageTitle title={say('search')}>
        <SearchForm query={query} />
        <p className="facts" role="status" lang={say.lang}>
          {asked && <span>{summary(say, query, results)}</span>}
        </p>
      </PageTitle>
      {hits.length === 0 && <Tips />}
      <div className="entries">
        {hits.map(({ post, title, snippet }) => (
          <PostEntry
            key={post.slug}
            post={post}
            title={title}
            excerpt={snippet.length > 0 ? marked(snippet) : undefined}
          />
        ))}
      </div>
      <Pager page={page} pageCount={pageCount} pathOf={(number) => searchPath(query, number)} />
    </>
  )
}

function summary(say: Say, query: string, found: SearchPage): string {
  const { from, to, total, pageCount, capped } = found
  if (total === 0) return say('noResults', { query })
  const results =
    pageCount > 1 ? say('resultRange', { from, to, total }) : say('resultCount', { count: total })
  return capped ? say('resultsCapped', { results, total }) : results
}

function Tips() {
  const say = useSay()
  const example = say('tipExample')
  return (
    <dl className="tips" lang={say.lang} dir={say.dir}>
      <dt>{example}</dt>
      <dd>{say('tipWords')}</dd>
      <dt>{`"${example}"`}</dt>
      <dd>{say('tipPhrase')}</dd>
      <dt>{example.replace(' ', ' -')}</dt>
      <dd>{say('tipWithout')}</dd>
    </dl>
  )
}
