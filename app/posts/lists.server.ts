// Every list of posts, numbered or scrolled, is paged here by the one pager.

import { prisma } from '#app/database/prisma.server.ts'
import { createPager, PaginatorError } from '#app/pagination/index.ts'
import { type CountedList, listSource } from './list-source.server.ts'
import { monthStart } from './month.server.ts'
import { numberedPage } from './page-position.server.ts'
import { publicSite, withProfile } from './site.server.ts'
import { findTerm } from './terms.server.ts'
import type { FeedBatch, ListName, ListPage, NoSuchPage, Term } from './types.ts'

type PageRequest = { list: ListName; page: string }
type BatchRequest = { list: ListName; page?: string; after?: string; before?: string }

/** Null for a tag or author that the public cannot know of. */
export async function openList(name: ListName) {
  const site = await publicSite()
  const list = await locate(name, site.timezone)
  return list && { site, term: list.term ?? null, source: listSource(prisma, list) }
}

async function locate(
  name: ListName,
  timezone: string,
): Promise<(CountedList & { term?: Term }) | null> {
  if (name.kind === 'all') return { key: 'all' }
  if (name.kind !== 'month') {
    const found = await findTerm(name.kind, name.slug)
    return found && { ...found, term: await withProfile(name.kind, found.term) }
  }
  const start = (month: number) => monthStart(name.year, month, timezone)
  return { key: 'all', from: start(name.month), until: start(name.month + 1) }
}

/** Null for an unknown list. Only the whole blog has a page while it is empty. */
async function pageOfList<Cursors extends boolean>(request: PageRequest, includeCursors: Cursors) {
  const list = await openList(request.list)
  if (!list) return null
  const { source, site, term } = list
  const { rows, meta, position } = await numberedPage(
    source,
    request.page,
    site.pageSize,
    includeCursors,
  )
  if (meta.totalCount === 0 && request.list.kind !== 'all') return null
  return { meta, position, term, posts: rows.map(({ post }) => post) }
}

export async function listPage(request: PageRequest): Promise<ListPage | NoSuchPage | null> {
  const page = await pageOfList(request, false)
  if (!page) return null
  const { position, term, posts } = page
  return position.found ? { ...position, term, posts } : position
}

export function feedBatch({ page = '1', ...request }: BatchRequest): Promise<FeedBatch | null> {
  const hasCursor = request.after !== undefined || request.before !== undefined
  return hasCursor ? batchByCursor(request) : batchByNumber({ list: request.list, page })
}

async function batchByNumber(request: PageRequest): Promise<FeedBatch | null> {
  const page = await pageOfList(request, true)
  if (!page?.position.found) return null
  const { meta, position, term, posts } = page
  return {
    term,
    posts,
    offset: Math.max(0, position.from - 1),
    total: meta.totalCount,
    hasNewer: !meta.isFirstPage,
    hasOlder: !meta.isLastPage,
    startCursor: meta.startCursor,
    endCursor: meta.endCursor,
  }
}

async function batchByCursor({
  list: name,
  after,
  before,
}: BatchRequest): Promise<FeedBatch | null> {
  const list = await openList(name)
  if (!list) return null
  try {
    const [rows, meta] = await createPager(list.source).withCursor({
      limit: list.site.pageSize,
      after,
      before,
      includeTotal: true,
    })
    return {
      term: list.term,
      posts: rows.map(({ post }) => post),
      offset: rows[0]?.position ?? (meta.hasPreviousPage ? meta.totalCount : 0),
      total: meta.totalCount,
      hasNewer: meta.hasPreviousPage,
      hasOlder: meta.hasNextPage,
      startCursor: meta.startCursor,
      endCursor: meta.endCursor,
    }
  } catch (error) {
    if (error instanceof PaginatorError) return null
    throw error
  }
}
