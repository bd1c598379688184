import { useRouter } from '@tanstack/react-router'
import { may } from '#app/accounts/permissions.ts'
import type { ListedEntry, ListQuery, PostList, Shelf } from '#app/editing/types.ts'
import { toQuery } from '../../query.ts'
import { useSite } from '../../shell/site.ts'
import { useAccount } from '../shell/account.ts'
import { PageHeader } from '../shell/page-header.tsx'
import { formatDay, statusNames } from './moment.ts'
import sheet from './posts.css?url'

const shelves: Record<Shelf, { name: string; empty: string }> = {
  all: { name: 'All', empty: 'Nothing is written yet. Begin with a new post.' },
  draft: { name: 'Drafts', empty: 'There are no drafts.' },
  scheduled: { name: 'Scheduled', empty: 'Nothing is scheduled.' },
  published: { name: 'Published', empty: 'Nothing is published yet.' },
  page: { name: 'Pages', empty: 'There are no published pages.' },
  bin: { name: 'Bin', empty: 'The bin is empty.' },
}

const pathOf = ({ status, author, q, after, before }: ListQuery) =>
  `/admin${toQuery({ status: status === 'all' ? undefined : status, author: author || undefined, q: q || undefined, after, before })}`

export function PostsView({ list, query }: { list: PostList; query: ListQuery }) {
  const account = useAccount()
  const { shelf, entries, newer, older } = list
  const filters = { status: shelf, author: query.author, q: query.q }
  return (
    <>
      <link rel="stylesheet" href={sheet} precedence="admin" />
      <PageHeader title="Posts">
        <a className="admin-button primary" href="/admin/posts/new">
          New post
        </a>
      </PageHeader>
      <nav className="admin-tabs posts-shelves" aria-label="Status" data-no-preload>
        {Object.entries(shelves)
          .filter(([status]) => status !== 'page' || may(account, 'pages'))
          .map(([status, { name }]) => (
            <a
              key={status}
              href={pathOf({ ...filters, status })}
              aria-current={status === shelf ? 'page' : undefined}
            >
              {name}
            </a>
          ))}
      </nav>
      <Filters filters={filters} authors={list.authors} />
      {entries.length === 0 ? (
        <p className="admin-empty">
          {query.q || query.author ? 'No post matches.' : shelves[shelf].empty}
        </p>
      ) : (
        <ul className="posts-list">
          {entries.map((entry) => (
            <Entry key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {(newer || older) && (
        <nav className="posts-pager" aria-label="More posts" data-no-preload>
          {newer && (
            <a className="admin-button" rel="prev" href={pathOf({ ...filters, before: newer })}>
              Newer
            </a>
          )}
          {older && (
            <a className="admin-button" rel="next" href={pathOf({ ...filters, after: older })}>
              Older
            </a>
          )}
        </nav>
      )}
    </>
  )
}

function Filters({ filters, authors }: { filters: ListQuery; authors: PostList['authors'] }) {
  const router = useRouter()
  return (
    <search>
      <form
        className="posts-filters"
        action="/admin"
        onSubmit={(event) => {
          event.preventDefault()
          router.history.push(pathOf(Object.fromEntries(new FormData(event.currentTarget))))
        }}
      >
        <input type="hidden" name="status" value={filters.status} />
        <input
          key={filters.q}
          className="admin-input"
          type="search"
          name="q"
          aria-label="Search"
          placeholder="Search"
          defaultValue={filters.q}
        />
        {(authors.length > 1 || filters.author) && (
          <select
            className="admin-input"
            name="author"
            aria-label="Author"
            value={filters.author ?? ''}
            onChange={({ target }) => target.form?.requestSubmit()}
          >
            <option value="">All authors</option>
            {authors.map(({ slug, name }) => (
              <option key={slug} value={slug}>
                {name}
              </option>
            ))}
          </select>
        )}
      </form>
    </search>
  )
}

function Entry({ entry }: { entry: ListedEntry }) {
  const { timezone } = useSite()
  const { id, title, status, time, authors } = entry
  const facts = [entry.isPage && 'Page', entry.isFromFolder && 'From the folder'].filter(Boolean)
  return (
    <li>
      <div>
        <a href={`/admin/posts/${id}`} dir="auto">
          {title || 'Untitled'}
        </a>
        <p>
          {/* The browser's Intl may abbreviate a month otherwise than the server's. */}
          <span suppressHydrationWarning>{formatDay(time, timezone)}</span>
          {authors.length > 0 && <bdi>{authors.join(', ')}</bdi>}
          {facts.map((fact) => (
            <span key={String(fact)}>{fact}</span>
          ))}
        </p>
      </div>
      <div className="admin-row">
        {entry.hasConflict && <span className="admin-badge accent">Two texts</span>}
        {entry.hasChanges && (status === 'published' || status === 'scheduled') && (
          <span className="admin-badge">Edited</span>
        )}
        <span className="posts-status" data-status={status}>
          {statusNames[status]}
        </span>
      </div>
    </li>
  )
}
