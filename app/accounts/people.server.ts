import { primary } from '#app/database/primary.server.ts'
import { LINK_DAYS, newLink } from './links.ts'
import type { Account, Role } from './permissions.ts'
import * as roster from './roster.ts'
import { currentAuth, requireAccount } from './session.server.ts'

export type HandedLink = { email: string; url: string; days: number }

async function linkFor({ id, email }: Account): Promise<HandedLink> {
  return { email, url: await newLink(primary, await currentAuth(), id), days: LINK_DAYS }
}

export async function people(): Promise<roster.Person[]> {
  await requireAccount('people')
  return roster.everyone(primary)
}

export async function invite(newcomer: roster.Newcomer): Promise<HandedLink> {
  await requireAccount('people')
  return linkFor(await roster.addPerson(primary, newcomer))
}

export async function renewLink(email: string): Promise<HandedLink> {
  await requireAccount('people')
  return linkFor(await roster.findPerson(primary, email))
}

export async function changeRole({ email, role }: { email: string; role: Role }): Promise<void> {
  await requireAccount('people')
  await roster.setRole(primary, email, role)
}

export async function remove(email: string): Promise<void> {
  await requireAccount('people')
  await roster.removePerson(primary, email)
}
