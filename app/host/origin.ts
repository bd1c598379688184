import { Refusal } from '#app/posts/refusal.ts'

const LOOPBACK = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(?=:|$)/

/** Why a write may not come from where it does. One that names no origin is not a browser's. */
export function originRefusal(headers: Headers, siteUrl: string): Refusal | null {
  const origin = headers.get('origin')
  const site = headers.get('sec-fetch-site')
  if (site !== null && site !== 'same-origin') {
    return new Refusal(403, 'wrong_origin', 'This was sent from another site, so it was not taken.')
  }
  // A browser that is told to send no referrer says "null" of its own pages too.
  if (origin === null || (origin === 'null' && site !== null)) return null
  if (origin.replace(LOOPBACK, '') === siteUrl.replace(LOOPBACK, '')) return null
  return new Refusal(
    403,
    'wrong_origin',
    `This was sent from ${origin}, but the site's address is ${siteUrl}. Open it there, or correct SITE_URL.`,
  )
}
