// Limits on how often something is tried. They are kept in the database, so all servers share them.

import { createHmac } from 'node:crypto'
import { isIPv6 } from 'node:net'
import { counted } from '#app/content/plural.ts'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { keptSecret } from './secret.ts'

export type Limit = { name: string; most: number; minutes: number }

let secret: string | undefined

/** Whoever has one IPv6 address has all that begin with its first four groups. */
function networkOf(address: string): string {
  const [head = [], tail = []] = address.split('::').map((part) => part.match(/[^:]+/g) ?? [])
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail]
  return String(groups.slice(0, 4).map((group) => Number.parseInt(group, 16)))
}

async function keyOf({ name }: Limit, who: string): Promise<string> {
  secret ??= await keptSecret(primary, 'limits')
  const subject = isIPv6(who) ? networkOf(who.replace(/%.*/, '')) : who
  return createHmac('sha256', secret).update(`${name} ${subject}`).digest('base64url')
}

/** Counts one attempt, or refuses it. One statement does both, so a burst cannot slip through. */
export async function spend(limit: Limit, who: string): Promise<void> {
  const key = await keyOf(limit, who)
  const now = Date.now()
  await primary.attempt.deleteMany({ where: { expiresAt: { lte: new Date(now) } } })
  const { count, expiresAt } = await primary.attempt.upsert({
    where: { key },
    create: { key, count: 1, expiresAt: new Date(now + limit.minutes * 60_000) },
    update: { count: { increment: 1 } },
  })
  if (count <= limit.most) return
  const wait = counted(Math.ceil((expiresAt.getTime() - now) / 60_000), 'minute')
  throw new Refusal(429, 'too_many_attempts', `Too many attempts. Try again in ${wait}.`)
}

/** Takes back an attempt that turned out well. */
export async function refund(limit: Limit, who: string): Promise<void> {
  await primary.attempt.updateMany({
    where: { key: await keyOf(limit, who), count: { gt: 0 } },
    data: { count: { decrement: 1 } },
  })
}

export async function forget(limit: Limit, who: string): Promise<void> {
  await primary.attempt.deleteMany({ where: { key: await keyOf(limit, who) } })
}
