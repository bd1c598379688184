// The least time. A cached page is older than its reader's visit, so it cannot say when they began.
// A ticket does: the form's script asks for one at the first touch, and each refusal brings one.

import { keyedHash } from './sender.server.ts'

export const LEAST_MS = 2000
const LONGEST_MS = 7 * 24 * 60 * 60 * 1000

const ticketAt = async (time: number, slug: string) =>
  `${time}.${await keyedHash(`ticket ${time} ${slug}`)}`

export const newTicket = (slug: string) => ticketAt(Date.now(), slug)

/** For the form's script, which holds a quick reader's comment back for `wait` ms. */
export const ticketResponse = async (slug: string) =>
  Response.json({ ticket: await newTicket(slug), wait: LEAST_MS })

/** How long ago a ticket was given for this post, or null if it was not, or has run out. */
export async function ageOf(ticket: string, slug: string): Promise<number | null> {
  const time = Number.parseInt(ticket, 10)
  const age = Date.now() - time
  return age < LONGEST_MS && ticket === (await ticketAt(time, slug)) ? age : null
}
