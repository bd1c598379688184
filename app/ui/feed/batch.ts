import { listPath } from '#app/posts/paths.ts'
import type { FeedBatch, ListName } from '#app/posts/types.ts'
import { toQuery } from '../query.ts'

/** Where a batch begins, as the address spells it. With none of the three, at the newest post. */
export type FeedStart = { after?: string; before?: string; page?: string }

export type Batch = FeedBatch & { start: FeedStart }

/** Null when the list is gone. */
export type FetchBatch = (list: ListName, start: FeedStart) => Promise<Batch | null>

export const feedPath = (list: ListName, start: FeedStart): string =>
  listPath(list) + toQuery(start)

/** The address that resumes the feed at this batch. */
export const batchPath = (list: ListName, batch: Batch): string =>
  feedPath(list, batch.hasNewer ? batch.start : {})

/** The numbered page that holds the batch's first post. */
export function placeOf({ offset, total }: Batch, pageSize: number) {
  const pageCount = Math.max(1, Math.ceil(total / pageSize))
  return { page: Math.min(Math.floor(offset / pageSize) + 1, pageCount), pageCount }
}
