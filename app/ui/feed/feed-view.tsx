import { useHydrated } from '@tanstack/react-router'
import { type MouseEvent, useCallback, useLayoutEffect, useRef, useState } from 'react'
import type { Say } from '#app/content/languages/speaker.ts'
import { listPath } from '#app/posts/paths.ts'
import type { ListName } from '#app/posts/types.ts'
import { EmptyBlog } from '../lists/empty-blog.tsx'
import { ListHeading } from '../lists/list-heading.tsx'
import { pagePath } from '../lists/page-path.ts'
import { useSay, useSite } from '../shell/site.ts'
import { type Batch, type FetchBatch, feedPath, placeOf } from './batch.ts'
import { BatchSection } from './batch-section.tsx'
import { LoadLink } from './load-link.tsx'
import { focusPost } from './place.ts'
import { savedFeed } from './saved-feeds.ts'
import { type Edge, useBatches } from './use-batches.ts'
import { useHeldFooter } from './use-held-footer.ts'
import { useKeptPlace } from './use-kept-place.ts'

type Props = { list: ListName; first: Batch; fetchBatch: FetchBatch }

export function FeedView({ list, first, fetchBatch }: Props) {
  const say = useSay()
  const { page, pageCount } = placeOf(first, useSite().pageSize)
  return (
    <>
      <ListHeading
        list={list}
        term={first.term}
        path={first.hasNewer ? pagePath(list, page) : listPath(list)}
      >
        {first.total > 0 && <span>{say('postCount', { count: first.total })}</span>}
        {pageCount > 1 && <a href={pagePath(list, page)}>{say('browseByPage')}</a>}
        {first.hasNewer && <a href={listPath(list)}>{say('backToNewest')}</a>}
      </ListHeading>
      {first.total > 0 ? <Feed list={list} first={first} fetchBatch={fetchBatch} /> : <EmptyBlog />}
    </>
  )
}

function Feed({ list, first, fetchBatch }: Props) {
  const say = useSay()
  const feed = useRef<HTMLDivElement>(null)
  const [fromServer] = useState(!useHydrated())
  const [initial] = useState(() => (!fromServer && savedFeed()?.batches) || [first])
  const { batches, setBatches, latest, newer, older } = useBatches(list, initial, fetchBatch)
  useKeptPlace({ feed, list, batches, setBatches, fromServer })
  useHeldFooter(older !== null)

  const focusOrphaned = useRef(false)
  const onFocusOrphaned = useCallback(() => {
    focusOrphaned.current = true
  }, [])
  useLayoutEffect(() => {
    if (!focusOrphaned.current || !feed.current) return
    focusOrphaned.current = false
    const post = latest?.posts[0] ?? batches.findLast(({ posts }) => posts[0])?.posts.at(-1)
    focusPost(feed.current, post?.slug)
  }, [latest, batches])

  // Each batch has a link of its own: one that stayed would be pushed down, a layout shift.
  const loadLink = (edge: Edge, rel: 'prev' | 'next', label: string) => {
    const href = feedPath(list, edge.start)
    return <LoadLink key={href} {...{ edge, href, rel, label, onFocusOrphaned }} />
  }

  return (
    <div ref={feed} className="feed" onClickCapture={ignoreSecondClick}>
      {newer && loadLink(newer, 'prev', say('loadNewer'))}
      {batches.map((batch) => (
        <BatchSection
          key={feedPath(list, batch.start)}
          list={list}
          batch={batch}
          first={batch === first}
        />
      ))}
      {older ? (
        loadLink(older, 'next', say('loadMore'))
      ) : (
        <p className="feed-end" lang={say.lang}>
          {say('feedEnd')}
        </p>
      )}
      <p className="announcer" role="status" lang={say.lang}>
        {latest && announcement(say, latest)}
      </p>
    </div>
  )
}

function announcement(say: Say, { posts, offset, total, hasOlder }: Batch): string {
  if (posts.length === 0) return say('loadedNothing')
  const loaded = say('loaded', { from: offset + 1, to: offset + posts.length, total })
  return hasOlder ? loaded : `${loaded} ${say('loadedAll')}`
}

/** The second half of a double click would land on whatever the first half loaded. */
function ignoreSecondClick(event: MouseEvent) {
  if (event.detail < 2) return
  event.preventDefault()
  event.stopPropagation()
}
