import { invalid } from './paginator-error.js'

export function wholeNumber(option: string, value: unknown, least = 1): number {
  if (isWhole(value, least)) return value
  throw invalid(option, `a whole number from ${least} to ${Number.MAX_SAFE_INTEGER}`, value)
}

export function pageLimit(value: unknown): number | null {
  if (value === null) return null
  if (isWhole(value, 1)) return value
  throw invalid('limit', 'a whole number from 1, or null for every row', value)
}

export function flag(option: string, value: unknown): boolean {
  if (value == null || typeof value === 'boolean') return value === true
  throw invalid(option, 'true or false', value)
}

export function callback<Value>(option: string, value: Value): Value {
  if (value == null || typeof value === 'function') return value
  throw invalid(option, 'a function', value)
}

/** An option left `undefined` keeps its default, which a spread would overwrite. */
export function withDefaults<Options extends object>(
  defaults: Partial<Options> | undefined,
  options: Options | null | undefined,
): Options {
  if (options != null && typeof options !== 'object') throw invalid('options', 'an object', options)
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined)
  return { ...defaults, ...Object.fromEntries(given) } as Options
}

function isWhole(value: unknown, least: number): value is number {
  return Number.isSafeInteger(value) && (value as number) >= least
}
