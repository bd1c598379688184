// What Folio knows of whoever sends a comment. Only keyed hashes of it are stored.

import { createHmac, randomUUID } from 'node:crypto'
import { BlockList, isIPv6 } from 'node:net'
import { getCookie, getRequestHeader, setCookie } from '@tanstack/react-start/server'
import { keptSecret } from '#app/accounts/secret.ts'
import { primary } from '#app/database/primary.server.ts'
import { readerAddress } from '#app/posts/reader.server.ts'
import { readSettings } from '#app/settings.server.ts'
import type { Writing } from './writing.ts'

const COOKIE = 'folio.commenter'
const A_YEAR = 365 * 24 * 60 * 60
/** Many people write "Thank you!". */
const SHORTEST_OWN_TEXT = 40

const { siteUrl } = readSettings()
let secret: string | undefined

export async function keyedHash(text: string): Promise<string> {
  secret ??= await keptSecret(primary, 'comments')
  return createHmac('sha256', secret).update(text).digest('base64url').slice(0, 22)
}

export type Sender = {
  /** A random name, which the browser keeps once a comment of its is taken. */
  browser: string
  address: string
  agent: string
}

export const currentSender = (): Sender => ({
  browser: getCookie(COOKIE)?.match(/^[\da-f-]{36}$/)?.[0] ?? randomUUID(),
  address: readerAddress(),
  agent: getRequestHeader('user-agent') ?? '',
})

export function remember({ browser }: Sender): void {
  const secure = siteUrl.startsWith('https:')
  setCookie(COOKIE, browser, {
    path: '/posts',
    maxAge: A_YEAR,
    httpOnly: true,
    sameSite: 'lax',
    secure,
  })
}

const privateNetworks = new BlockList()
for (const [start, bits] of Object.entries({
  ...{ '10.0.0.0': 8, '127.0.0.0': 8, '172.16.0.0': 12, '192.168.0.0': 16 },
  ...{ '::': 127, 'fc00::': 7 },
})) {
  privateNetworks.addSubnet(start, bits, isIPv6(start) ? 'ipv6' : 'ipv4')
}

/** Most likely a proxy's, behind which every reader looks alike. */
const isPrivate = (address: string) =>
  privateNetworks.check(address, isIPv6(address) ? 'ipv6' : 'ipv4')

const hostOf = (url: string) => URL.parse(url)?.hostname.replace(/^www\./, '')

export const browserTrait = ({ browser }: Sender) => keyedHash(`browser ${browser}`)

/** Two comments are alike when they share a trait. */
export function traitsOf(sender: Sender, { fields, links }: Writing): Promise<string[]> {
  const { address, agent } = sender
  const words = fields.markdown.toLowerCase().replace(/[^\p{L}]/gu, '')
  const hosts = new Set([...links, fields.website ?? siteUrl].map(hostOf))
  hosts.delete(hostOf(siteUrl))
  const traits = [
    ...(isPrivate(address) ? [] : [`sender ${address} ${agent}`]),
    ...(words.length < SHORTEST_OWN_TEXT ? [] : [`text ${words}`]),
    ...[...hosts].map((host) => `host ${host}`),
  ]
  return Promise.all([browserTrait(sender), ...traits.map(keyedHash)])
}
