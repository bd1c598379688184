import { text } from '../inputs.server.ts'
import { badParameter } from '../refusal.ts'

export const MOST_PER_PAGE = 100

export const quoted = (value: string): string => JSON.stringify(value.slice(0, 80))

/** Reads a query string strictly: a value that cannot be meant is refused, never guessed at. */
export function parametersOf(url: URL) {
  function one(name: string): string | undefined {
    const values = url.searchParams.getAll(name)
    if (values.length > 1) throw badParameter(`Invalid ${name}: expected one, got ${values.length}`)
    return text.optional().parse(values[0])
  }

  /** A whole number, brought into the range from 1 to `most`. */
  function clamped(name: string, most = 2 ** 31): number | undefined {
    const value = one(name)
    if (value === undefined) return undefined
    if (!/^-?\d+$/.test(value)) {
      throw badParameter(`Invalid ${name}: expected a whole number, got ${quoted(value)}`)
    }
    return Math.max(1, Math.min(Number(value), most))
  }

  /** Where in a list to begin: by number or by cursor, and not by both. */
  function place() {
    const place = { page: clamped('page'), after: one('after'), before: one('before') }
    const given = Object.entries(place).flatMap(([name, value]) =>
      value === undefined ? [] : name,
    )
    if (given.length > 1) {
      throw badParameter(`Expected one of page, after and before, got ${given.join(' and ')}`)
    }
    return place
  }

  return { one, clamped, place }
}
