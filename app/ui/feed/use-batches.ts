import { useRef, useState } from 'react'
import type { ListName } from '#app/posts/types.ts'
import type { Batch, FeedStart, FetchBatch } from './batch.ts'

/** One end of the loaded posts, beyond which there are more. */
export type Edge = {
  start: FeedStart
  status: 'idle' | 'loading' | 'failed'
  load: () => Promise<void>
}

type Side = 'newer' | 'older'

/** Drops a post that was given another date after it was shown. */
function withoutRepeats(batch: Batch, shown: Batch[]): Batch {
  const slugs = new Set(shown.flatMap(({ posts }) => posts.map((post) => post.slug)))
  return { ...batch, posts: batch.posts.filter((post) => !slugs.has(post.slug)) }
}

/** The loaded part of a list, which grows at either end. No batch is ever fetched twice. */
export function useBatches(list: ListName, initial: Batch[], fetchBatch: FetchBatch) {
  const [batches, setBatches] = useState(initial)
  const [statuses, setStatuses] = useState<Partial<Record<Side, Edge['status']>>>({})
  const [latest, setLatest] = useState<Batch>()
  const asked = useRef(new Set<string>())

  function edge(side: Side, start: FeedStart): Edge {
    const request = JSON.stringify(start)
    const setStatus = (status: Edge['status']) => setStatuses((all) => ({ ...all, [side]: status }))

    async function load() {
      if (asked.current.has(request)) return
      asked.current.add(request)
      setStatus('loading')
      const fetched = await fetchBatch(list, start).catch(() => null)
      if (!fetched?.posts) {
        asked.current.delete(request)
        return setStatus('failed')
      }
      const batch = withoutRepeats(fetched, batches)
      setBatches((shown) => (side === 'older' ? [...shown, batch] : [batch, ...shown]))
      setLatest(batch)
      setStatus('idle')
    }

    return { start, status: statuses[side] ?? 'idle', load }
  }

  const [top, bottom] = [batches[0], batches.at(-1)]
  return {
    batches,
    setBatches,
    /** The batch that arrived last. */
    latest,
    newer: top?.hasNewer && top.startCursor ? edge('newer', { before: top.startCursor }) : null,
    older: bottom?.hasOlder && bottom.endCursor ? edge('older', { after: bottom.endCursor }) : null,
  }
}
