/** One line of JSON on standard error. Readers never see it, so it may name the cause. */
export function logError(error: unknown): void {
  const cause = error instanceof Error ? error.message.trim() || error.name : String(error)
  console.error(JSON.stringify({ time: new Date(), level: 'error', cause }))
}
