import type { Fragment, SearchPage } from '#app/posts/types.ts'
import { countOf, formatNumber, formatRange } from '../format.ts'
import { Pager } from '../lists/pager.tsx'
import { PostEntry } from '../lists/post-entry.tsx'
import { PageHead } from '../shell/page-head.tsx'
import { PageTitle } from '../shell/page-title.tsx'
import { SearchForm } from './search-form.tsx'
import { searchPath } from './search-path.ts'

export function SearchView({ query, results }: { query: string; results: SearchPage }) {
  const { hits, page, pageCount } = results
  const asked = query.trim() !== ''
  const title = asked ? `Search for “${query}”` : 'Search'
  return (
    <>
      <PageHead
        title={page > 1 ? `${title} · Page ${page} of ${pageCount}` : title}
        path={searchPath(query, page)}
      />
      <meta name="robots" content="noindex" />
      <PageTitle title="Search">
        <SearchForm query={query} />
        <p className="facts" role="status" lang="en">
          {asked && <span>{summary(query, results)}</span>}
        </p>
      </PageTitle>
      {hits.length === 0 && <Tips />}
      <div className="entries">
        {hits.map(({ post, title, snippet }) => (
          <PostEntry
            key={post.slug}
            post={post}
            title={marked(title)}
            excerpt={snippet.length > 0 ? marked(snippet) : undefined}
          />
        ))}
      </div>
      <Pager page={page} pageCount={pageCount} pathOf={(number) => searchPath(query, number)} />
    </>
  )
}

function summary(query: string, { from, to, total, pageCount, capped }: SearchPage): string {
  if (total === 0) return `No posts match “${query}”.`
  const found = pageCount > 1 ? `Results ${formatRange(from, to, total)}` : countOf(total, 'result')
  if (!capped) return found
  return `${found}. More posts match: only the newest ${formatNumber(total)} are ranked and counted.`
}

const marked = (fragments: Fragment[]) =>
  fragments.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text))

function Tips() {
  return (
    <dl className="tips" lang="en" dir="ltr">
      <dt>night train</dt>
      <dd>Posts with both words, in the title or the text</dd>
      <dt>"night train"</dt>
      <dd>Posts with that phrase</dd>
      <dt>train -night</dt>
      <dd>Posts with the first word and without the second</dd>
    </dl>
  )
}
