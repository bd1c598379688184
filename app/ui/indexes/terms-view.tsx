import { listPath } from '#app/posts/paths.ts'
import type { TermKind, TermPage } from '#app/posts/types.ts'
import { countOf, formatNumber, formatRange } from '../format.ts'
import { Pager } from '../lists/pager.tsx'
import { PageHead } from '../shell/page-head.tsx'
import { PageTitle } from '../shell/page-title.tsx'
import { type TermOrder, termsPath } from './terms-path.ts'

const titles = { tag: 'Tags', author: 'Authors' }

type Props = { kind: TermKind; order: TermOrder; termPage: TermPage }

export function TermsView({ kind, order, termPage }: Props) {
  const { terms, page, pageCount, from, to, total } = termPage
  const title = titles[kind]
  return (
    <>
      <PageHead
        title={page > 1 ? `${title} · Page ${page} of ${pageCount}` : title}
        path={termsPath(kind, order, page)}
      />
      <PageTitle title={title}>
        <p className="facts" lang="en">
          <span>
            {pageCount > 1 ? `${title} ${formatRange(from, to, total)}` : countOf(total, kind)}
          </span>
          {total > 1 && order === 'name' && <a href={termsPath(kind, 'count')}>Sort by posts</a>}
          {total > 1 && order === 'count' && <a href={termsPath(kind, 'name')}>Sort by name</a>}
        </p>
      </PageTitle>
      {total === 0 ? (
        <p className="nothing" lang="en">{`No post has ${kind}s yet.`}</p>
      ) : (
        <ul className="terms">
          {terms.map(({ name, slug, count }) => (
            <li key={slug}>
              <a href={listPath({ kind, slug })}>
                <bdi>{name}</bdi> <span className="count">{formatNumber(count)}</span>
              </a>
            </li>
          ))}
        </ul>
      )}
      <Pager page={page} pageCount={pageCount} pathOf={(each) => termsPath(kind, order, each)} />
    </>
  )
}
