// What the host and the app tell each other. Neither header is taken from a reader or sent to one.

/** On a private request: the IP address that it came from. */
export const CLIENT_HEADER = 'x-folio-client'

/** On a public answer: the scope whose change outdates it, besides the site's stamp. */
export const SCOPE_HEADER = 'x-folio-scope'
