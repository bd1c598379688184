import type { MarkdownIt } from 'markdown-it'
import { type Formula, mayHoldMaths, replaceFormulas } from './find.ts'

/** A formula's number, between two code points that Unicode keeps for a program's own use. */
export const placeholders = /\ufdd0(?<index>\d+)\ufdd1/g

export type Lifted = { text: string; formulas: Formula[] }

/**
 * Takes the formulas out before templates and Markdown are read, since both have meanings of their
 * own for braces, bars, stars and backslashes. `typeset` puts them back into the sanitised HTML.
 */
export function liftFormulas(source: string, parser: MarkdownIt, inlineDoubles = false): Lifted {
  const formulas: Formula[] = []
  if (!mayHoldMaths(source)) return { text: source, formulas }
  // The same formula gets the same number, since it may be in both labels of a link.
  const numbers = new Map<string, number>()
  const text = replaceFormulas(source.replace(/[\ufdd0\ufdd1]/g, ''), parser, (formula) => {
    const place = inlineDoubles && formula.place === 'amid' ? 'inline' : formula.place
    const key = `${place} ${formula.typed} ${formula.tex}`
    if (!numbers.has(key)) numbers.set(key, formulas.push({ ...formula, place }) - 1)
    return `\ufdd0${numbers.get(key)}\ufdd1`
  })
  return { text, formulas }
}

const evenInUrls = /(?:\ufdd0|%EF%B7%90)(\d+)(?:\ufdd1|%EF%B7%91)/g

/** With each formula as it was typed. */
export const asTyped = (html: string, formulas: Formula[]): string =>
  html.replace(evenInUrls, (_, index) => Bun.escapeHTML(formulas[index]?.typed ?? ''))
