import { setResponseHeader } from '@tanstack/react-start/server'
import { LIFETIME_HEADER } from '#app/content/host-headers.ts'

/** Has the answer in hand rendered again after a while, for what changes too often to announce. */
export function expireIn(seconds: number): void {
  setResponseHeader(LIFETIME_HEADER, String(seconds))
}
