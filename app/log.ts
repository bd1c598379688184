/** One line of JSON on standard error. Readers never see it, so it may name the cause. */
export function logError(...parts: unknown[]): void {
  const cause = parts
    .map((part) => (part instanceof Error ? part.message.trim() || part.name : String(part)))
    .join(' ')
  process.stderr.write(`${JSON.stringify({ time: new Date(), level: 'error', cause })}\n`)
}
