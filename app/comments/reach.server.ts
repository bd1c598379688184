import type { Account } from '#app/accounts/permissions.ts'
import { withinReach } from '#app/accounts/session.server.ts'
import { primary } from '#app/database/primary.server.ts'

/** The `where` of the comments that an account moderates. */
export async function moderatedBy(account: Account): Promise<{ postId?: { in: number[] } }> {
  const where = withinReach(account, 'comments')
  if (!where.ownerId) return {}
  const own = await primary.post.findMany({ where, select: { id: true } })
  return { postId: { in: own.map(({ id }) => id) } }
}
