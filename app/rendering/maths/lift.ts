import type { MarkdownIt } from 'markdown-it'
import { type Formula, mayHoldMaths, replaceFormulas } from './find.ts'

/** A formula's number, between two code points that Unicode keeps for a program's own use. */
export const placeholders = /\ufdd0(\d+)\ufdd1/g

export type Lifted = { text: string; formulas: Formula[] }

/**
 * Takes the formulas out before templates and Markdown are read, since both have meanings of their
 * own for braces, bars, stars and backslashes. `typeset` puts them back into the sanitised HTML.
 */
export function liftFormulas(source: string, parser: MarkdownIt, inlineDoubles = false): Lifted {
  const formulas: Formula[] = []
  if (!mayHoldMaths(source)) return { text: source, formulas }
  const text = replaceFormulas(source.replace(/[\ufdd0\ufdd1]/g, ''), parser, (formula) => {
    const place = inlineDoubles && formula.place === 'amid' ? 'inline' : formula.place
    return `\ufdd0${formulas.push({ ...formula, place }) - 1}\ufdd1`
  })
  return { text, formulas }
}

/** With each formula as it was typed. */
export const asTyped = (html: string, formulas: Formula[]): string =>
  html.replace(placeholders, (_, index) => Bun.escapeHTML(formulas[index]?.typed ?? ''))
