// What the routes of the four feeds share: all posts, a tag, an author and a month.

import { useRouteContext } from '@tanstack/react-router'
import { getFeedBatch, getListPage } from '#app/posts/functions.ts'
import type { ListName } from '#app/posts/types.ts'
import type { Batch, FeedStart } from '#app/ui/feed/batch.ts'
import { FeedView } from '#app/ui/feed/feed-view.tsx'
import { savedBatch } from '#app/ui/feed/saved-feeds.ts'
import { pagePath } from '#app/ui/lists/page-path.ts'
import { foundPage, missing, missingList } from './-found.ts'
import { textParams } from './-search-params.ts'

const PATIENCE_MS = 15_000

let visits = 0

export const feedOptions = {
  staticData: { keepsOwnPlace: true },
  staleTime: 0,
  validateSearch: textParams('after', 'before', 'page'),
  loaderDeps: ({ search: { after, before, page } }: { search: FeedStart }): FeedStart => {
    if (after !== undefined) return { after }
    if (before !== undefined) return { before }
    return page === undefined ? {} : { page }
  },
  // Runs on every navigation, so a link to the feed that is already open starts it afresh.
  beforeLoad: () => ({ visit: import.meta.env.SSR ? 0 : ++visits }),
}

async function fetchBatch(list: ListName, start: FeedStart): Promise<Batch | null> {
  const signal = import.meta.env.SSR ? undefined : AbortSignal.timeout(PATIENCE_MS)
  const batch = await getFeedBatch({ data: { list, ...start }, signal })
  return batch && { ...batch, start }
}

export async function loadFeed(list: ListName, start: FeedStart) {
  const first = savedBatch(list, start) ?? (await fetchBatch(list, start))
  if (first) return { list, first }

  // The numbered page tells an unknown list from a place that is not in it.
  const page = await getListPage({ data: { list, page: start.page ?? '0' } })
  if (!page) throw missingList(list)
  foundPage(page, (number) => pagePath(list, number))
  throw missing({ what: 'page' })
}

export function FeedRoute({ list, first }: { list: ListName; first: Batch }) {
  const { visit } = useRouteContext({ strict: false })
  return <FeedView key={visit} list={list} first={first} fetchBatch={fetchBatch} />
}
