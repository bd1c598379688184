import type { Phrasebook } from '#app/content/languages/labels.ts'
import { isFunctionCall } from '#app/content/start-internals.ts'
import { Refusal, unavailable } from '#app/posts/refusal.ts'
import { cacheControl, openToAll, securityHeaders } from './headers.ts'
import { plainPage } from './plain-page.ts'
import { StoredResponse } from './stored-response.ts'

export const reasons = {
  400: new Refusal(400, 'bad_request', 'This address cannot be read.'),
  405: new Refusal(405, 'method_not_allowed', 'Folio answers only GET and HEAD.'),
  414: new Refusal(414, 'address_too_long', 'This address is too long.'),
  500: new Refusal(500, 'internal_error', 'Something went wrong on our side.'),
  503: unavailable(),
}

/** A server function's own faults are never 500. Start says that of a call that it cannot read. */
export const faultAt = (address: string): Refusal => reasons[isFunctionCall(address) ? 400 : 500]

const forms = {
  json: {
    type: 'application/json',
    write: ({ code, message }: Refusal) => JSON.stringify({ error: { code, message } }),
  },
  /** Start's client throws this as an error's message. It would take JSON for a result. */
  text: { type: 'text/plain', write: ({ message }: Refusal) => message },
  page: { type: 'text/html', write: plainPage },
}

/** An answer that needs neither the app nor the database. */
export function refusal(
  reason: Refusal,
  form: keyof typeof forms,
  siteUrl: string,
  more: Record<string, string> = {},
  phrasebook?: Phrasebook,
): StoredResponse {
  const { type, write } = forms[form]
  const headers = {
    ...securityHeaders(siteUrl),
    ...errorHeaders(reason.status),
    ...more,
    'content-type': `${type}; charset=utf-8`,
  }
  return new StoredResponse(reason.status, headers, Buffer.from(write(reason, phrasebook)))
}

/** JSON for the API, else a plain page. A script of any origin may read why it was refused. */
export const publicRefusal = (
  reason: Refusal,
  address: string,
  siteUrl: string,
  phrasebook?: Phrasebook,
): StoredResponse =>
  refusal(reason, address.startsWith('/api/') ? 'json' : 'page', siteUrl, openToAll, phrasebook)

export const RETRY_SECONDS = '2'

export const errorHeaders = (status: number): Record<string, string> => ({
  'cache-control': cacheControl.error,
  ...(status === 405 && { allow: 'GET, HEAD' }),
  ...(status === 503 && { 'retry-after': RETRY_SECONDS }),
})
