import { useRouter } from '@tanstack/react-router'
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react'
import type { ListName } from '#app/posts/types.ts'
import { type Batch, batchPath } from './batch.ts'
import { firstInView, goToPlace, type Place, readPlace } from './place.ts'
import { currentEntry, forgetFeed, savedFeed, saveFeed } from './saved-feeds.ts'

/** Safari allows a page only about three changes of address a second. */
const FOLLOW_MS = 350

type Options = {
  feed: RefObject<HTMLElement | null>
  list: ListName
  batches: Batch[]
  setBatches: (batches: Batch[]) => void
  /** The feed came with the document, rather than by a navigation within it. */
  fromServer: boolean
}

const wasReloaded = () =>
  performance
    .getEntriesByType('navigation')
    .some((entry) => (entry as PerformanceNavigationTiming).type === 'reload')

/** Keeps the address at the batch in view, saves the feed on leaving and restores it on return. */
export function useKeptPlace({ feed, list, batches, setBatches, fromServer }: Options): void {
  const router = useRouter()
  const entry = useRef<string>(null)
  /** A place still to go to, unless the reader scrolls away from `from` first. */
  const owed = useRef<{ place: Place; from?: number }>(null)

  useLayoutEffect(() => {
    if (entry.current === null) {
      entry.current = currentEntry()
      const saved = savedFeed()
      forgetFeed(entry.current)
      if (saved || !fromServer) owed.current = { place: saved?.place ?? { top: 0 } }
      // A reload asks for fresh posts, so it takes back only the place.
      if (saved && fromServer && !wasReloaded()) return setBatches(saved.batches)
    }
    if (!feed.current || !owed.current) return
    const { place, from = scrollY } = owed.current
    const settled = from !== scrollY || goToPlace(feed.current, place)
    owed.current = settled || !batches.at(-1)?.hasOlder ? null : { place, from: scrollY }
  }, [feed, batches, setBatches, fromServer])

  const save = useEffectEvent(() => {
    if (!feed.current || !entry.current) return
    saveFeed({ entry: entry.current, list, batches, place: readPlace(feed.current) })
  })

  const follow = useEffectEvent(() => {
    if (!feed.current || entry.current !== currentEntry()) return
    const batch = batches[firstInView(feed.current.getElementsByClassName('batch'))]
    const path = batch && batchPath(list, batch)
    if (!path || path === location.pathname + location.search) return
    // The router wraps `history.replaceState`, and would load the address as a new page.
    History.prototype.replaceState.call(history, history.state, '', path)
  })

  // Newer posts come into view without a scroll.
  useEffect(() => {
    if (batches.length > 1) follow()
  }, [batches])

  useEffect(() => {
    let timer: number | undefined
    function onScroll() {
      timer ??= window.setTimeout(() => {
        timer = undefined
        follow()
      }, FOLLOW_MS)
    }
    function onPageHide() {
      // The browser would restore pixels from the top, of a page that will be shorter.
      history.scrollRestoration = 'manual'
      save()
    }

    const listening = new AbortController()
    const { signal } = listening
    window.addEventListener('scroll', onScroll, { signal })
    window.addEventListener('click', () => follow(), { signal, capture: true })
    window.addEventListener('pagehide', onPageHide, { signal })
    const unsubscribe = router.subscribe('onBeforeLoad', () => {
      // The router tells of a new history entry just before it makes it.
      router.history.flush()
      if (entry.current !== currentEntry()) save()
    })
    return () => {
      listening.abort()
      unsubscribe()
      clearTimeout(timer)
    }
  }, [router])
}
