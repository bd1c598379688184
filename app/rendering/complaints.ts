import { lineAt, oneLine } from '#app/content/clean-text.ts'
import type { Warn, Warning } from './warning.ts'

/** Is told what was typed, and what is wrong with it. */
export type Complain = (typed: string, cause: string) => void

const mostComplaints = 100

/** Warns of a piece of the text, and names the line on which it begins. */
export function complaints(kind: Warning['kind'], markdown: string, warn: Warn): Complain {
  let position = 0
  let count = 0
  return (typed, cause) => {
    if (++count > mostComplaints) return warn(kind, `More than these ${mostComplaints}`)
    const line = oneLine(typed)
    // Its lines may have lost the indent or the marks of a quote.
    const words = line.slice(0, 200).split(' ').map(RegExp.escape)
    const sought = new RegExp(words.join(String.raw`[\s>]+`), 'g')
    sought.lastIndex = position
    const found = sought.exec(markdown) ?? sought.exec(markdown)
    position = sought.lastIndex
    const sample = line.length > 60 ? `${line.slice(0, 60).toWellFormed()}…` : line
    warn(kind, `${cause}: ${sample}`, found ? lineAt(markdown, found.index) : undefined)
  }
}
