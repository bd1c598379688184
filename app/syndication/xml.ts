// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what XML 1.0 cannot hold
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g

/** A document in the compact shape of `Bun.XML`: `@name` is an attribute and `#text` the content. */
export function xmlResponse(root: object, type = 'application/xml'): Response {
  const body = `<?xml version="1.0" encoding="UTF-8"?>\n${Bun.XML.stringify(printable(root))}\n`
  return new Response(body, { headers: { 'content-type': `${type}; charset=utf-8` } })
}

function printable(value: unknown): unknown {
  if (typeof value === 'string') return value.toWellFormed().replace(FORBIDDEN, ' ')
  if (Array.isArray(value)) return value.map(printable)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, printable(part)]))
}
