// What an account may change about itself.

import { getRequestHeaders } from '@tanstack/react-start/server'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { revokeLinks } from './links.ts'
import { checkedName } from './roster.ts'
import { currentAuth, requireAccount } from './session.server.ts'
import { checkPassword, guessing } from './sign-in.server.ts'

export type OwnPasskey = { id: string; name: string | null; createdAt: Date | null }

export async function ownPasskeys(): Promise<OwnPasskey[]> {
  const { id } = await requireAccount()
  return primary.passkey.findMany({
    where: { userId: id },
    select: { id: true, name: true, createdAt: true },
    orderBy: { createdAt: 'asc' },
  })
}

export async function removePasskey(id: string): Promise<void> {
  const account = await requireAccount()
  const { count } = await primary.passkey.deleteMany({ where: { id, userId: account.id } })
  if (count === 0) throw new Refusal(404, 'not_found', 'You have no such passkey.')
}

export async function rename(name: string): Promise<void> {
  const { id } = await requireAccount()
  await primary.user.update({ where: { id }, data: { name: checkedName(name) } })
}

/** Every other browser is signed out. */
export async function changePassword(body: { currentPassword: string; newPassword: string }) {
  const { id, email } = await requireAccount()
  checkPassword(body.newPassword)
  const { api } = await currentAuth()
  const { ok } = await guessing(email, () =>
    api.changePassword({
      body: { ...body, revokeOtherSessions: true },
      headers: getRequestHeaders(),
      asResponse: true,
    }),
  )
  if (!ok) throw new Refusal(400, 'wrong_password', 'That is not your current password.')
  await revokeLinks(primary, id)
}
