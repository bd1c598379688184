/** `?q=rust&page=2`, or nothing when no parameter has a value. */
export function toQuery(params: Record<string, string | number | undefined>): string {
  const query = new URLSearchParams()
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) query.set(name, String(value))
  }
  const text = query.toString()
  return text && `?${text}`
}
