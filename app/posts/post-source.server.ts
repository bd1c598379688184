import type { PageSource, Run, SeekRequest, SortKey } from '#app/pagination/index.ts'
import type { StoredPost } from './summaries.server.ts'

/** `position` counts the posts before this one, and comes with a total. Only a search gives a `score`. */
export type ListedPost = StoredPost & { position?: number; score: number }

/** Where a page lies: `skip` posts from the top, or else next to `key`, or else at one end. */
export type Place = {
  skip: number
  key: { score: number; publishedAt: Date; id: number } | null
  backward: boolean
  take: number
}

export type StoredPage = { total: number; offset: number; posts: StoredPost[]; scores?: number[] }

const LARGEST_INT = 2 ** 31 - 1
const [EARLIEST, LATEST] = [Date.parse('0001-01-01T00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')]

const takeOf = (limit: number | null) => Math.min(limit ?? LARGEST_INT, LARGEST_INT)

const isInt = (value: unknown) => Number.isInteger(value) && Math.abs(Number(value)) <= LARGEST_INT

/** A page found without counting: its posts run outward from the key. */
export type SoughtPage = { hasBefore: boolean; hasAfter: boolean; outward: StoredPost[] }

/**
 * Gives the pager a list of posts in the one order: best score, then newest, then highest id.
 * `seekOnly` is a cheaper way to a cursor's page, for when no total is asked for.
 */
export function postSource(
  order: 'date' | 'score',
  read: (place: Place) => Promise<StoredPage>,
  seekOnly?: (place: Place) => Promise<SoughtPage>,
): PageSource<ListedPost> {
  async function counted(place: Place): Promise<Run<ListedPost>> {
    const { total, offset, posts, scores } = await read(place)
    const rows = posts.map(({ id, post }, index) => ({
      post,
      id,
      position: offset + index,
      score: scores?.[index] ?? 0,
    }))
    return { rows, total, hasBefore: offset > 0, hasAfter: offset + rows.length < total }
  }

  async function seek({ direction, from, limit, withTotal }: SeekRequest) {
    const backward = direction === 'backward'
    const place = { skip: 0, key: from && named(from), backward, take: takeOf(limit) }
    if (withTotal || !seekOnly) return counted(place)
    const { outward, ...ends } = await seekOnly(place)
    const rows = outward.map((stored) => ({ ...stored, score: 0 }))
    return { ...ends, rows: backward ? rows.reverse() : rows, total: null }
  }

  return {
    order,
    seek,
    slice: ({ offset, limit }) =>
      counted({ skip: offset, key: null, backward: false, take: takeOf(limit) }),
    keyOf: ({ score, post, id }) => [score, new Date(post.publishedAt), id],
    accepts: ([score, date, id, ...rest]) =>
      isInt(score) &&
      date instanceof Date &&
      date.getTime() >= EARLIEST &&
      date.getTime() <= LATEST &&
      isInt(id) &&
      rest.length === 0,
  }
}

function named(key: SortKey): Place['key'] {
  const [score, publishedAt, id] = key as [number, Date, number]
  return { score, publishedAt, id }
}
