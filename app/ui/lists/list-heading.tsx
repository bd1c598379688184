import type { ReactNode } from 'react'
import { underList } from '#app/posts/paths.ts'
import type { ProfiledTerm } from '#app/posts/site.server.ts'
import type { ListName } from '#app/posts/types.ts'
import { formatMonth } from '../format.ts'
import { About, ProfileLinks } from '../post/profile.tsx'
import { FeedLinks, PageHead } from '../shell/page-head.tsx'
import { PageTitle } from '../shell/page-title.tsx'
import { useSay, useSite } from '../shell/site.ts'
import { SiteName } from '../shell/site-name.tsx'

const kinds = {
  tag: { kicker: 'tag', subject: 'postsTagged' },
  author: { kicker: 'author', subject: 'postsBy' },
  month: { kicker: 'archive', subject: 'postsFrom' },
} as const

type Props = {
  list: ListName
  term: ProfiledTerm | null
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
  const say = useSay()
  const kind = list.kind === 'all' ? undefined : kinds[list.kind]
  const name = list.kind === 'month' ? formatMonth(site, list.month, list.year) : term?.name
  const subject = kind && name && say(kind.subject, { name })
  const fullTitle = subject && `${subject} · ${site.title}`
  const profile = term?.profile
  const about = kind || place ? profile?.about : site.description
  return (
    <>
      <PageHead
        title={[subject, place].filter(Boolean).join(' · ') || undefined}
        description={about || fullTitle}
        path={path}
      />
      {term && fullTitle && <FeedLinks list={list} title={fullTitle} />}
      <PageTitle
        kicker={kind && <span lang={say.lang}>{say(kind.kicker)}</span>}
        picture={profile?.picture}
        title={name ?? (place ? say('allPosts') : <SiteName />)}
      >
        {about && <About className="lede" text={about} />}
        <p className="facts" lang={say.lang}>
          {children}
          {profile && <ProfileLinks links={profile.links} />}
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
