import { prisma } from '#app/database/prisma.server.ts'
import { countPages } from '#app/pagination/array/envelope.ts'
import { nearestPage } from '#app/posts/api/envelope.server.ts'
import { pageNumber } from '#app/posts/page-position.server.ts'
import { dependOn } from '#app/posts/scopes.server.ts'
import { publicSite } from '#app/posts/site.server.ts'
import { commentId, publicFields, toPublic } from './rows.ts'
import { countedComments, PAGE_SIZE, threadOrder } from './thread-order.ts'
import type { CommentBatch, CommentPage } from './types.ts'

const paged = prisma.$extends(countedComments)

/** The id of a post whose comments the public may read. The answer in hand then follows them. */
export async function discussedPost(slug: string): Promise<number | null> {
  if (!(await publicSite()).comments) return null
  const [post] = await prisma.$queryRaw<{ id: number }[]>`
    SELECT id FROM visible_posts WHERE slug = ${slug}`
  if (post) dependOn(`comments:${post.id}`)
  return post?.id ?? null
}

export const commentsOn = (postId: number) =>
  paged.comment.paginate({
    where: { postId, status: 'approved' },
    orderBy: threadOrder,
    select: publicFields,
  })

type Place = { slug: string; page?: string; comment?: string }

/** The page that holds `comment`, or else the nearest to `page`. */
export async function commentPage({
  slug,
  page = '',
  comment,
}: Place): Promise<CommentPage | null> {
  const postId = await discussedPost(slug)
  if (postId === null) return null
  const wanted = (await pageHolding(postId, commentId(comment))) ?? pageNumber(page) ?? 1
  const { perPage, ...found } = await nearestPage(wanted, PAGE_SIZE, async (page) => {
    const [rows, meta] = await commentsOn(postId).withPages({
      page,
      limit: PAGE_SIZE,
      includePageCount: true,
      includeCursors: true,
    })
    const next = meta.isLastPage ? null : meta.endCursor
    return { comments: rows.map(toPublic), next, total: meta.totalCount }
  })
  return { ...found, pageCount: countPages({ total: found.total, perPage }) }
}

export async function commentBatch(slug: string, after: string): Promise<CommentBatch> {
  const postId = await discussedPost(slug)
  if (postId === null) return { comments: [], next: null }
  const [rows, meta] = await commentsOn(postId).withCursor({ after, limit: PAGE_SIZE })
  return { comments: rows.map(toPublic), next: meta.hasNextPage ? meta.endCursor : null }
}

/** A link to a comment that was since deleted opens the page where it stood. */
async function pageHolding(postId: number, id: number | null): Promise<number | undefined> {
  if (id === null) return undefined
  const [found] = await prisma.$queryRaw<{ rank: number }[]>`
    SELECT (
      SELECT count(*)::int FROM comments
      WHERE post_id = ${postId} AND status = 'approved' AND (thread_at, thread_id, posted_at, id)
        < (sought.thread_at, sought.thread_id, sought.posted_at, sought.id)
    ) AS rank
    FROM comments AS sought WHERE id = ${id} AND post_id = ${postId}`
  return found && Math.floor(found.rank / PAGE_SIZE) + 1
}
