import type { ReactNode } from 'react'
import { underList } from '#app/posts/paths.ts'
import type { ListName, Term } from '#app/posts/types.ts'
import { formatMonth } from '../format.ts'
import { FeedLinks, PageHead } from '../shell/page-head.tsx'
import { PageTitle } from '../shell/page-title.tsx'
import { useSite } from '../shell/site.ts'

const kinds = {
  tag: { kicker: 'Tag', lead: 'Posts tagged' },
  author: { kicker: 'Author', lead: 'Posts by' },
  month: { kicker: 'Archive', lead: 'Posts from' },
}

type Props = {
  list: ListName
  term: Term | null
  /** The canonical path. */
  path: string
  /** "Page 2 of 75", where the page is one of several. */
  place?: string
  /** The line under the title: where the reader stands, and the other way to read the list. */
  children: ReactNode
}

/** The head tags and the title of a list, the same for its feed and its numbered pages. */
export function ListHeading({ list, term, path, place, children }: Props) {
  const site = useSite()
  const kind = list.kind === 'all' ? undefined : kinds[list.kind]
  const name = list.kind === 'month' ? formatMonth(site, list.month, list.year) : term?.name
  const about = kind && `${kind.lead} ${name}`
  return (
    <>
      <PageHead
        title={[about, place].filter(Boolean).join(' · ') || undefined}
        description={about && `${about} on ${site.title}.`}
        path={path}
      />
      {term && <FeedLinks list={list} title={`${about} · ${site.title}`} />}
      <PageTitle kicker={kind?.kicker} title={name ?? (place ? 'All posts' : site.title)}>
        {!kind && !place && site.description && (
          <p className="lede" dir="auto">
            {site.description}
          </p>
        )}
        <p className="facts" lang="en">
          {children}
          {term && (
            <a href={underList(list, 'rss.xml')} data-native>
              RSS
            </a>
          )}
        </p>
      </PageTitle>
    </>
  )
}
