// What the host and the app tell each other. None of these is taken from a reader or sent to one.

/** On a private request: the IP address that it came from. */
export const CLIENT_HEADER = 'x-folio-client'

/** On a public answer: the scopes whose change outdates it, with spaces between them. */
export const SCOPE_HEADER = 'x-folio-scope'

/** On a public answer: for how many seconds at most it stays current. */
export const LIFETIME_HEADER = 'x-folio-lifetime'
