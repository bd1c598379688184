// What a visitor's comment has to pass, and whether it then waits.

import { getRequestHeader } from '@tanstack/react-start/server'
import { type Limit, spend } from '#app/accounts/limits.server.ts'
import { primary } from '#app/database/primary.server.ts'
import { Refusal } from '#app/posts/refusal.ts'
import { CommentRefusal } from './refusals.ts'
import { browserTrait, type Sender, traitsOf } from './sender.server.ts'
import { ageOf, LEAST_MS } from './tickets.server.ts'
import type { Writing } from './writing.ts'

export type OpenPost = { id: number; slug: string; ownerId: string | null }

const MOST_WAITING = { post: 200, site: 1000 }

// An office or a phone company puts many people behind one address, so its limit is the loosest.
const perKnownBrowser: Limit = { name: 'comments by a browser', most: 20, minutes: 10 }
const perAgent: Limit = { name: 'comments by an agent', most: 10, minutes: 10 }
const perAddress: Limit = { name: 'comments by an address', most: 40, minutes: 10 }

export async function screen(post: OpenPost, writing: Writing, sender: Sender, ticket: string) {
  const [browser, traits] = await Promise.all([browserTrait(sender), traitsOf(sender, writing)])
  const approved = await primary.comment.groupBy({
    by: ['website'],
    where: { status: 'approved', traits: { has: browser } },
  })
  const isKnown = approved.length > 0
  if (!isKnown && !(await tookTime(ticket, post.slug))) throw new CommentRefusal('commentTooQuick')
  await keepToRate(sender, isKnown)
  // A known reader may well link to a host that some spammer also did.
  if (await isBlocked(post, isKnown ? [browser] : traits))
    throw new CommentRefusal('commentRefused')

  const { website } = writing.fields
  const isNewWebsite = website && !approved.some((earlier) => earlier.website === website)
  if (isKnown && writing.links.length === 0 && !isNewWebsite) {
    return { status: 'approved', traits } as const
  }
  if (await isQueueFull(post)) throw new CommentRefusal('queueFull')
  return { status: 'waiting', traits } as const
}

async function tookTime(ticket: string, slug: string): Promise<boolean> {
  // A browser without JavaScript has no ticket, but says that it is sending a form.
  if (!ticket) return getRequestHeader('sec-fetch-mode') === 'navigate'
  return ((await ageOf(ticket, slug)) ?? 0) >= LEAST_MS
}

async function keepToRate({ browser, address, agent }: Sender, isKnown: boolean): Promise<void> {
  try {
    if (isKnown) return await spend(perKnownBrowser, browser)
    await spend({ ...perAgent, name: `${perAgent.name} ${agent}` }, address)
    await spend(perAddress, address)
  } catch (error) {
    throw error instanceof Refusal ? new CommentRefusal('tooManyComments') : error
  }
}

async function isBlocked({ ownerId }: OpenPost, traits: string[]): Promise<boolean> {
  const OR = [{ blockedFor: null }, { blockedFor: ownerId }]
  const where = { status: 'blocked', traits: { hasSome: traits }, OR } as const
  return (await primary.comment.findFirst({ where, select: { id: true } })) !== null
}

async function isQueueFull({ id }: OpenPost): Promise<boolean> {
  const [here, anywhere] = await Promise.all([
    primary.comment.count({ where: { status: 'waiting', postId: id } }),
    primary.comment.count({ where: { status: 'waiting' } }),
  ])
  return here >= MOST_WAITING.post || anywhere >= MOST_WAITING.site
}
