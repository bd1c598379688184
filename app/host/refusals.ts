import { Refusal, unavailable } from '#app/posts/refusal.ts'
import { cacheControl, securityHeaders } from './headers.ts'
import { StoredResponse } from './stored-response.ts'

const reasons = {
  400: new Refusal(400, 'bad_request', 'This address cannot be read.'),
  405: new Refusal(405, 'method_not_allowed', 'Folio answers only GET and HEAD.'),
  414: new Refusal(414, 'address_too_long', 'This address is too long.'),
  500: new Refusal(500, 'internal_error', 'Something went wrong on our side.'),
  503: unavailable(),
}

export type Status = keyof typeof reasons

/** An answer that needs neither the app nor the database: JSON for the API, else a plain page. */
export function refusal(status: Status, address: string, siteUrl: string): StoredResponse {
  const { code, message } = reasons[status]
  const isApi = address.startsWith('/api/')
  const body = isApi
    ? JSON.stringify({ error: { code, message } })
    : `<!doctype html><html lang="en"><meta charset="utf-8"><title>${message}</title>
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<main style="font: 1.25rem/1.5 Georgia, serif; max-width: 32em; margin: 20vh auto; padding: 0 1em">
<h1>${status}</h1><p>${message}</p><p><a href="/">The front page</a></p></main></html>`
  const headers = {
    ...securityHeaders(siteUrl),
    ...errorHeaders(status),
    'content-type': `${isApi ? 'application/json' : 'text/html'}; charset=utf-8`,
  }
  return new StoredResponse(status, headers, Buffer.from(body))
}

export const errorHeaders = (status: number): Record<string, string> => ({
  'cache-control': cacheControl.error,
  ...(status === 405 && { allow: 'GET, HEAD' }),
  ...(status === 503 && { 'retry-after': '2' }),
})
