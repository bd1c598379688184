// All that Folio knows of TanStack Start beyond its documentation. The packages are pinned, and
// tests/browser/start-internals.e2e.ts fails when a new version changes any of this.

export const isFunctionCall = (address: string): boolean => address.startsWith('/_serverFn/')

/** `vite.config.ts` gives this mark to the ids of the functions that are declared public. */
export const isPublicFunction = (address: string): boolean =>
  address.startsWith('/_serverFn/public_')

/** The query parameter that holds a server function's arguments. */
export const FUNCTION_ARGUMENTS = 'payload'

/** What Start's own client sends with a call, and without which the answer is not in its form. */
export const FUNCTION_HEADERS = { 'x-tsr-serverfn': 'true' }

/** The router notes in a page when it loaded each route's data: this mark, then the time. */
export const BEFORE_RENDER_TIME = '",u:'
export const RENDER_TIME = /^\d+,/

/** Marks the answer of a server function, and so tells it from one that a proxy made. */
export const FUNCTION_ANSWER_HEADER = 'x-tss-serialized'

/** Where in `history.state` the router names an entry of the history. */
export const HISTORY_KEY = '__TSR_key'
