export interface Fault {
  option: string
  expected: string
  received: unknown
}

/**
 * A bad option or cursor. Its message is fit to show to whoever sent the value.
 *
 * @example
 * if (error instanceof PaginatorError) return Response.json(error.message, { status: 400 })
 */
export class PaginatorError extends Error {
  override name = 'PaginatorError'
  readonly option: string | undefined
  readonly expected: string | undefined
  readonly received: unknown

  constructor(message: string, fault?: Fault) {
    super(message)
    this.option = fault?.option
    this.expected = fault?.expected
    this.received = fault?.received
  }
}

export function invalid(option: string, expected: string, received: unknown): PaginatorError {
  const message = `Invalid ${option}: expected ${expected}, got ${describe(received)}`
  return new PaginatorError(message, { option, expected, received })
}

const LONGEST_QUOTE = 80

function describe(value: unknown): string {
  const text = quote(value)
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
}

function quote(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'string' && typeof value !== 'object') return String(value)
  try {
    return JSON.stringify(value)
  } catch {
    return 'an object'
  }
}
