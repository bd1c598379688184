export type Setting = string | string[] | boolean

/** A key, after the tables that it stands in: `['taxonomies', 'tags']`. */
export type KeyPath = string[]

/** Sets one key in one format, or with `undefined` removes it, and leaves every other byte. */
export type Setter = (
  text: string,
  path: KeyPath,
  value: Setting | undefined,
  eol: string,
) => string

export const splice = (text: string, from: number, to: number, insert = '') =>
  text.slice(0, from) + insert + text.slice(to)

export const lineStart = (text: string, at: number) =>
  Math.max(...['\r', '\n'].map((end) => text.slice(0, at).lastIndexOf(end))) + 1

/** Just past the line end that follows `at`, or `at` itself if a line has just ended. */
export const pastLine = (text: string, at: number) =>
  /[\r\n]/.test(text[at - 1] ?? '') ? at : at + (/^.*\r*\n?/.exec(text.slice(at))?.[0].length ?? 0)

/** JSON's strings and lists are also TOML's and YAML's. */
export const asJson = (value: Setting): string =>
  Array.isArray(value) ? `[${value.map(asJson).join(', ')}]` : JSON.stringify(value)

export const isTimestamp = (value: Setting): value is string =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d\d:\d\d$/.test(value)
