import { type Direction, directionOf } from './direction.ts'
import type { LabelName, Phrasebook } from './labels.ts'

type Blanks = Record<string, string | number>

/** Words a label: `say('postCount', { count: 1200 })` is "1,200 posts". */
export type Say = ((name: LabelName, blanks?: Blanks) => string) & {
  number: (value: number) => string
  /** A number that names a page or a year, and so has no separators. */
  numeral: (value: number) => string
  /** Of the labels, which are English on a site whose language has none. */
  lang: string
  dir: Direction
}

export function speaker({ language, numberingSystem, labels }: Phrasebook): Say {
  // Intl is slow to start on a phone, so it waits until it is needed.
  let rules: Intl.PluralRules | undefined
  const numerals = (useGrouping: 'auto' | false) => {
    let format: Intl.NumberFormat | undefined
    return (value: number) => {
      if (numberingSystem === 'latn' && (value < 1000 || !useGrouping)) return String(value)
      format ??= new Intl.NumberFormat(language, { numberingSystem, useGrouping })
      return format.format(value)
    }
  }
  const [number, numeral] = [numerals('auto'), numerals(false)]

  function textOf(name: LabelName, count: number): string {
    const wording = labels[name]
    if (typeof wording === 'string') return wording
    rules ??= new Intl.PluralRules(language)
    return wording[rules.select(count)] ?? wording.other
  }

  function say(name: LabelName, blanks?: Blanks): string {
    const text = textOf(name, Number(blanks?.count))
    if (!blanks) return text
    return text.replace(/\{(\w+)\}/g, (blank, key: string) => {
      const value = blanks[key] ?? blank
      if (typeof value === 'string') return value
      return key.startsWith('page') ? numeral(value) : number(value)
    })
  }
  return Object.assign(say, { number, numeral, lang: language, dir: directionOf(language) })
}
