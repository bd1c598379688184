import { FileFault } from '../file-fault.ts'
import { Fields, keyName } from '../front-matter/fields.ts'
import { withHashes } from '../front-matter/hashes.ts'
import { parseData } from '../front-matter/parse.ts'
import type { Warn } from '../warning.ts'

/** What a setting must be, in words, and how to read it. */
export type Kind<Value> = [expected: string, read: (text: string) => Value | undefined]

/** To YAML, the `#` of a colour without quotes begins a comment. */
const bareColour = /^(accent[ \t]*:[ \t\u00a0]+)(#\w+)/im

/** The settings in `site.yml`, each of which is either good or a fault that names its line. */
export class SiteFile {
  readonly fields: Fields
  readonly #lines: string[]

  constructor(text: string, warn: Warn = () => {}) {
    const data = parseData(text.replace(bareColour, '$1"$2"'), 'yaml')
    this.fields = new Fields(withHashes(data, text, warn), text)
    this.#lines = text.split('\n')
  }

  setting<Value>(key: string, [expected, read]: Kind<Value>): Value | undefined {
    if (!this.fields.has(key)) return undefined
    const text = this.fields.text(key)
    const value = text === undefined ? undefined : read(text)
    if (value !== undefined) return value
    const given = JSON.stringify(this.fields.get(key))
    throw this.fault(key, `${key} must be ${expected}, not ${given}.`)
  }

  /** A fault at the key's line, or at the first line from there on that holds `culprit`. */
  fault(key: string, message: string, culprit = ''): FileFault {
    const start = this.#lines.findIndex(
      (line) => /^\S/.test(line) && keyName(line).startsWith(`${keyName(key)}:`),
    )
    if (start < 0) return this.fields.fault(key, message)
    const within = this.#lines.slice(start).findIndex((line) => line.includes(culprit))
    return new FileFault(message, start + Math.max(0, within) + 1)
  }
}
