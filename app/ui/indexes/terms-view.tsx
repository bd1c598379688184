import { listPath } from '#app/posts/paths.ts'
import type { TermKind, TermPage } from '#app/posts/types.ts'
import { Pager } from '../lists/pager.tsx'
import { PageHead } from '../shell/page-head.tsx'
import { PageTitle } from '../shell/page-title.tsx'
import { useSay } from '../shell/site.ts'
import { type TermOrder, termsPath } from './terms-path.ts'

type Props = { kind: TermKind; order: TermOrder; termPage: TermPage }

export function TermsView({ kind, order, termPage }: Props) {
  const { terms, page, pageCount, from, to, total } = termPage
  const say = useSay()
  const title = say(`${kind}s`)
  return (
    <>
      <PageHead
        title={page > 1 ? `${title} · ${say('pageOf', { page, pages: pageCount })}` : title}
        path={termsPath(kind, order, page)}
      />
      <PageTitle title={title}>
        <p className="facts" lang={say.lang}>
          <span>
            {pageCount > 1
              ? say(`${kind}Range`, { from, to, total })
              : say(`${kind}Count`, { count: total })}
          </span>
          {total > 1 && order === 'name' && (
            <a href={termsPath(kind, 'count')}>{say('sortByPosts')}</a>
          )}
          {total > 1 && order === 'count' && (
            <a href={termsPath(kind, 'name')}>{say('sortByName')}</a>
          )}
        </p>
      </PageTitle>
      {total === 0 ? (
        <p className="nothing" lang={say.lang}>
          {say(kind === 'tag' ? 'noTags' : 'noAuthors')}
        </p>
      ) : (
        <ul className="terms">
          {terms.map(({ name, slug, count }) => (
            <li key={slug}>
              <a href={listPath({ kind, slug })}>
                <bdi>{name}</bdi> <span className="count">{say.number(count)}</span>
              </a>
            </li>
          ))}
        </ul>
      )}
      <Pager page={page} pageCount={pageCount} pathOf={(each) => termsPath(kind, order, each)} />
    </>
  )
}
