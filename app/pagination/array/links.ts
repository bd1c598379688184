export interface PaginateLinks {
  first: string | null
  prev: string | null
  next: string | null
  last: string | null
}

/** Browsers skip blanks and control characters when they read a scheme, so this test does too. */
function runsScript(url: string): boolean {
  return /^(javascript|data|vbscript):/i.test(url.replace(/[\s\p{Cc}]/gu, ''))
}

/**
 * Makes links from `url` that each set one parameter. The `replaced` ones are dropped, and all
 * others stay as they were written. Without a usable `url` every link is `null`.
 */
export function linker(url: string, replaced: string[]) {
  const [, path, query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(#[\s\S]*)?$/.exec(url) ?? []
  const kept = query.split('&').filter((pair) => {
    const parsed = new URLSearchParams(pair)
    return pair !== '' && !replaced.some((name) => parsed.has(name))
  })
  const usable = url !== '' && !runsScript(url)

  return (name: string, value: string | number | null): string | null => {
    if (!usable || value === null) return null
    return `${path}?${[...kept, `${name}=${encodeURIComponent(value)}`].join('&')}${fragment}`
  }
}

/**
 * The value of an RFC 8288 `Link` header.
 *
 * @example
 * Response.json(envelope, { headers: { link: linkHeader(envelope.links) } })
 */
export function linkHeader(links: PaginateLinks): string {
  return Object.entries(links)
    .filter(([, url]) => url !== null)
    .map(([rel, url]) => `<${url.replace(/[^!-~]+|[<>"]/g, percentEncode)}>; rel="${rel}"`)
    .join(', ')
}

function percentEncode(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text))
  return bytes.map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('')
}
