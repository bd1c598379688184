import { embedHosts } from '#app/content/embed-hosts.ts'

const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  // A post may show pictures, sound and film from anywhere.
  'img-src * data:',
  'media-src *',
  `frame-src ${embedHosts.map((host) => `https://${host}`).join(' ')}`,
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'self'",
].join('; ')

export const cacheControl = {
  /** Browsers ask again each time. A CDN may answer for a second, and for a day if Folio is down. */
  content: 'public, max-age=0, s-maxage=1, stale-if-error=86400',
  hashedFile: 'public, max-age=31536000, immutable',
  namedFile: 'public, max-age=3600',
  error: 'no-store',
}

/** Lets a script of any origin read an answer. Only the public lane, which sees no cookie, says so. */
export const openToAll = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': '*',
}

export const preflightHeaders = {
  'access-control-allow-origin': '*',
  'access-control-allow-methods': 'GET, HEAD',
  'access-control-allow-headers': '*, Authorization',
  'access-control-max-age': '86400',
}

/** What every response carries. `scriptHashes` name the inline scripts that a page may run. */
export function securityHeaders(
  siteUrl: string,
  scriptHashes: string[] = [],
): Record<string, string> {
  const hashes = scriptHashes.map((hash) => ` 'sha256-${hash}'`)
  return {
    'content-security-policy': `${POLICY}; script-src 'self'${hashes.join('')}`,
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'SAMEORIGIN',
    'referrer-policy': 'strict-origin-when-cross-origin',
    'cross-origin-opener-policy': 'same-origin',
    'permissions-policy': 'camera=(), microphone=(), geolocation=()',
    ...(siteUrl.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  }
}
