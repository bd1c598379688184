// A post's approved comments are one list: thread after thread, each with its replies. So a long
// thread is paged as a long discussion is, and any comment has a rank.

import type { Prisma } from '#app/database/generated/client.ts'
import { pagination } from '#app/pagination/index.ts'

export const PAGE_SIZE = 30

export const threadOrder = [
  { threadAt: 'asc' },
  { threadId: 'asc' },
  { postedAt: 'asc' },
  { id: 'asc' },
] satisfies Prisma.CommentOrderByWithRelationInput[]

/** The migration `counted_comments` is what `$counted.sql()` writes for this. */
export const countedComments = pagination({
  counted: {
    comment: [
      {
        name: 'comments',
        per: ['postId'],
        where: { status: 'approved' },
        orderBy: threadOrder,
        ownSchema: false,
      },
    ],
  },
})
