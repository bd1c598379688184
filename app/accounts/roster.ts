// The accounts themselves, for the terminal and for `people.server.ts`, which checks who asks.

import { z } from 'zod'
import type { Client } from '#app/database/client.server.ts'
import type { Prisma } from '#app/database/generated/client.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { revokeLinks } from './links.ts'
import type { Account, Role } from './permissions.ts'

const NAME_LENGTH = 100

export type Person = Account & { hasPassword: boolean }

export type Newcomer = { email: string; name?: string; role?: Role }

const select = { id: true, email: true, name: true, role: true } as const

export const plainEmail = (email: string): string => email.trim().toLowerCase()

function checkedEmail(given: string): string {
  const email = plainEmail(given)
  if (z.email().max(254).safeParse(email).success) return email
  throw new Refusal(400, 'invalid_email', `${JSON.stringify(given)} is not an email address.`)
}

export function checkedName(given: string): string {
  const name = given
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  if (name && name.length <= NAME_LENGTH) return name
  throw new Refusal(400, 'invalid_name', `A name has 1 to ${NAME_LENGTH} characters.`)
}

/** Changes take turns, or two admins could each see the other remain, and both go. */
const inTurn = <Result>(db: Client, change: (tx: Prisma.TransactionClient) => Promise<Result>) =>
  db.$transaction(async (tx) => {
    await tx.$executeRaw`LOCK TABLE users IN SHARE ROW EXCLUSIVE MODE`
    return change(tx)
  })

export async function everyone(db: Client): Promise<Person[]> {
  const users = await db.user.findMany({
    select: { ...select, _count: { select: { credentials: true } } },
    orderBy: [{ role: 'desc' }, { email: 'asc' }],
  })
  return users.map(({ _count, ...user }) => ({ ...user, hasPassword: _count.credentials > 0 }))
}

export async function findPerson(db: Pick<Client, 'user'>, email: string): Promise<Account> {
  const user = await db.user.findUnique({ where: { email: checkedEmail(email) }, select })
  if (!user) throw new Refusal(404, 'not_found', `There is no account for ${email}.`)
  return user
}

export const addPerson = (db: Client, newcomer: Newcomer): Promise<Account> =>
  inTurn(db, async (tx) => {
    const email = checkedEmail(newcomer.email)
    const name = checkedName(newcomer.name?.trim() || email.replace(/@.*/, ''))
    if (await tx.user.count({ where: { email } })) {
      throw new Refusal(409, 'taken', `${email} already has an account.`)
    }
    const role = newcomer.role ?? ((await tx.user.count()) === 0 ? 'admin' : 'author')
    return tx.user.create({ data: { email, name, role }, select })
  })

export const setRole = (db: Client, email: string, role: Role): Promise<void> =>
  inTurn(db, async (tx) => {
    const person = await findPerson(tx, email)
    if (role !== 'admin') await keepAnAdmin(tx, person)
    await tx.user.update({ where: { id: person.id }, data: { role } })
  })

/** Their sessions, password and passkeys go with them. Their posts stay. */
export const removePerson = (db: Client, email: string): Promise<void> =>
  inTurn(db, async (tx) => {
    const person = await findPerson(tx, email)
    await keepAnAdmin(tx, person)
    await revokeLinks(tx, person.id)
    await tx.user.delete({ where: { id: person.id } })
  })

async function keepAnAdmin(tx: Prisma.TransactionClient, { role, email }: Account): Promise<void> {
  if (role !== 'admin' || (await tx.user.count({ where: { role } })) > 1) return
  throw new Refusal(409, 'last_admin', `${email} is the last admin. Make another admin first.`)
}
