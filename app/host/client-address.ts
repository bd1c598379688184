import { isIP } from 'node:net'

/**
 * The reader's IP address: what the proxy's header says, or else the socket's. A proxy adds to the
 * end of a list, and all before that is the reader's own claim.
 */
export function clientAddress(forwarded: string | null, socket: string): string {
  const last = forwarded?.split(',').at(-1)?.trim() ?? ''
  const node = /\bfor="?([^";]+)/i.exec(last)?.[1] ?? last
  const named = isIP(node) ? node : node.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1')
  return (isIP(named) ? named : socket).toLowerCase().replace(/^::ffff:(?=.*\.)/, '')
}
