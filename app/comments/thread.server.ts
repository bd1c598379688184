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

/** A post whose comments the public may read. The answer in hand then follows them. */
export async function discussedPost(slug: string) {
  if (!(await publicSite()).comments) return undefined
  const [post] = await prisma.$queryRaw<{ id: number; hasComments: boolean }[]>`
    SELECT id, EXISTS (SELECT FROM comments WHERE post_id = post.id AND status = 'approved') AS "hasComments"
    FROM visible_posts AS post WHERE slug = ${slug}`
  if (post) dependOn(`comments:${post.id}`)
  return post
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
  const post = await discussedPost(slug)
  if (!post) return null
  if (!post.hasComments) return { comments: [], next: null, total: 0, page: 1, pageCount: 1 }
  const wanted = (await pageHolding(post.id, commentId(comment))) ?? pageNumber(page) ?? 1
  const { perPage, ...found } = await nearestPage(wanted, PAGE_SIZE, async (page) => {
    const [rows, meta] = await commentsOn(post.id).withPages({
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
  const post = await discussedPost(slug)
  if (!post) return { comments: [], next: null }
  const [rows, meta] = await commentsOn(post.id).withCursor({ after, limit: PAGE_SIZE })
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
