/** The nonce of the inline scripts that are Folio's own. The host swaps it for their hashes. */
export const scriptMark = crypto.randomUUID()
