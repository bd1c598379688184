// What each feed held when the reader left it, by history entry, so that Back can bring it back.

import { HISTORY_KEY } from '#app/content/start-internals.ts'
import type { ListName } from '#app/posts/types.ts'
import { isLeftBehind } from '../shell/held-history.tsx'
import { type Batch, batchPath, type FeedStart, feedPath } from './batch.ts'
import type { Place } from './place.ts'

export type SavedFeed = { entry: string; list: ListName; batches: Batch[]; place: Place }

const STORAGE_KEY = 'folio-feeds'
const FEEDS_KEPT = 6

/** Newest first. Session storage holds a copy, which outlives a reload. */
let feeds: SavedFeed[] | undefined

function savedFeeds(): SavedFeed[] {
  try {
    feeds ??= JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as SavedFeed[]
  } catch {
    feeds = []
  }
  return feeds
}

/** The router gives every history entry a key of its own. A page that is left behind has none. */
export const currentEntry = (): string =>
  isLeftBehind() ? '' : (history.state?.[HISTORY_KEY] ?? '')

export function savedFeed(): SavedFeed | undefined {
  if (import.meta.env.SSR) return undefined
  return savedFeeds().find((feed) => feed.entry === currentEntry())
}

/** The batch that an address names, if the feed that is being returned to has it. */
export function savedBatch(list: ListName, start: FeedStart): Batch | undefined {
  const feed = savedFeed()
  return feed?.batches.find((batch) => batchPath(feed.list, batch) === feedPath(list, start))
}

export function forgetFeed(entry: string): void {
  feeds = savedFeeds().filter((feed) => feed.entry !== entry)
}

export function forgetAllFeeds(): void {
  feeds = []
}

export function saveFeed(feed: SavedFeed): void {
  forgetFeed(feed.entry)
  feeds = [feed, ...savedFeeds()].slice(0, FEEDS_KEPT)
  for (let count = feeds.length; count >= 0; count--) {
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(feeds.slice(0, count)))
      return
    } catch {
      // Too large, or storage is blocked. At worst the address still resumes at the right batch.
    }
  }
}
