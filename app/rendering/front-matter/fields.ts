import { oneLine } from '#app/content/clean-text.ts'
import { FileFault } from '../file-fault.ts'
import { type Data, isData, type Value } from './parse.ts'

/** `pubDate`, `pub_date` and `PubDate` are one key. */
export const keyName = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '')

/** Tables in which Zola and Hugo keep what others put at the top. */
const nested = ['taxonomies', 'extra', 'params']

/** Front matter or settings. Each getter takes the names that generators use, best first. */
export class Fields {
  #values = new Map<string, Value[]>()
  #typed: string

  constructor(
    readonly data: Data,
    typed = '',
  ) {
    this.#typed = typed
    this.#add(data)
    for (const table of nested.flatMap((name) => this.all(name)).filter(isData)) this.#add(table)
  }

  get keys(): string[] {
    return Object.keys(this.data)
  }

  /** Every value that is not empty, in every spelling of these keys. */
  all(...keys: string[]): Value[] {
    return keys.flatMap((key) => this.#values.get(keyName(key)) ?? [])
  }

  get(...keys: string[]): Value | undefined {
    return this.all(...keys)[0]
  }

  has(key: string): boolean {
    return this.get(key) !== undefined
  }

  /** The first value that is text, on one line. */
  text(...keys: string[]): string | undefined {
    const value = this.all(...keys).find((found) => typeof found === 'string')
    return (value && oneLine(value)) || undefined
  }

  /** The texts in a list, however nested. Of a record, its name. */
  list(...keys: string[]): string[] {
    return textsOf(this.get(...keys) ?? [])
  }

  record(...keys: string[]): Fields {
    return this.records(...keys)[0] ?? new Fields({})
  }

  records(...keys: string[]): Fields[] {
    return this.all(...keys)
      .flat()
      .filter(isData)
      .map((data) => new Fields(data))
  }

  /** A fault at the line on which a key stands. */
  fault(key: string, message: string): FileFault {
    const lines = this.#typed.split('\n')
    const index = lines.findIndex((line) =>
      keyName(line)
        .replace(/^["'{]+/, '')
        .startsWith(keyName(key)),
    )
    return new FileFault(message, Math.max(0, index) + 1)
  }

  #add(data: Data): void {
    for (const [key, value] of Object.entries(data)) {
      if (typeof value === 'string' && !value.trim()) continue
      this.#values.set(keyName(key), [...this.all(key), value])
    }
  }
}

export function textsOf(value: Value): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOf)
  const text = isData(value)
    ? new Fields(value).text('name', 'label', 'title', 'key')
    : oneLine(value)
  return text ? [text] : []
}
