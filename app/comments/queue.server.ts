import { requireAccount } from '#app/accounts/session.server.ts'
import { plainTitle } from '#app/content/title.ts'
import { primary } from '#app/database/primary.server.ts'
import { countPages } from '#app/pagination/array/envelope.ts'
import { pagination } from '#app/pagination/index.ts'
import { pageNumber } from '#app/posts/page-position.server.ts'
import { readSettings } from '#app/settings.server.ts'
import { moderatedBy } from './reach.server.ts'
import { publicFields, toPublic } from './rows.ts'
import type { CommentStatus, Queue, QueuedComment } from './types.ts'

const PAGE_SIZE = 50

const { siteUrl } = readSettings()
const paged = primary.$extends(pagination())

export const feedUrl = (secret: string) => `${siteUrl}/admin/comments/feed?secret=${secret}`

type Wanted = { status: CommentStatus; page?: string }

export async function queue({ status, page: spelled = '' }: Wanted): Promise<Queue> {
  const account = await requireAccount('comments')
  // A comment that an export knew as deleted has only its name in the file, and nothing to show.
  const where = { ...(await moderatedBy(account)), markdown: { not: '' } }
  const [groups, feed] = await Promise.all([
    primary.comment.groupBy({ by: ['status'], where, _count: true }),
    primary.commentFeed.findUnique({ where: { accountId: account.id } }),
  ])
  const counts = Object.fromEntries(groups.map((group) => [group.status, group._count]))
  const pageCount = countPages({ total: counts[status] ?? 0, perPage: PAGE_SIZE })
  const page = Math.min(pageNumber(spelled) ?? 1, pageCount)
  const comments = await newest({ ...where, status }, page)
  return { status, comments, page, pageCount, counts, feedUrl: feed && feedUrl(feed.secret) }
}

/** A page of comments, the newest first, each with its post. */
export async function newest(where: { status: CommentStatus }, page = 1): Promise<QueuedComment[]> {
  const [rows] = await paged.comment
    .paginate({ where, orderBy: { postedAt: 'desc' }, select: { ...publicFields, postId: true } })
    .withPages({ page, limit: PAGE_SIZE })
  const posts = await primary.post.findMany({
    where: { id: { in: rows.map(({ postId }) => postId) } },
    select: { id: true, slug: true, title: true },
  })
  const byId = new Map(posts.map(({ id, slug, title }) => [id, { slug, title: plainTitle(title) }]))
  return rows.map((row) => ({ ...toPublic(row), post: byId.get(row.postId) ?? null }))
}
