import type { Token } from 'markdown-it'
import type { Dialect } from '../dialect.ts'
import { parserFor } from '../markdown/parser.ts'
import type { Warn } from '../warning.ts'

// Whichever begins first wins, so a backtick in a comment cannot hide the comment's end.
const spansAndComments = /(?<!`)(`+)(?!`)[^\n]{1,2000}?(?<!`)\1(?!`)|%%[\s\S]*?(%%|$)/g

/** Removes Obsidian's `%%comments%%` from a note. In any other text they may be meant, and stay. */
export function withoutComments(text: string, dialect: Dialect, warn: Warn): string {
  if (!text.includes('%%')) return text
  let kept = ''
  let position = 0
  for (const match of withoutFences(text, dialect).matchAll(spansAndComments)) {
    const { 0: found, 1: ticks, 2: closing, index } = match
    if (ticks) continue
    if (!dialect.notes) {
      if (closing) warn('percent')
      continue
    }
    if (!closing)
      warn('privacy', 'a %% comment is never closed, so the rest of the note is left out')
    const end = index + found.length
    const before = text.slice(Math.max(0, index - 200), index)
    const fillsLines = /(?:^|\n)[ \t>]*$/.test(before) && /^(?:\n|$)/.test(text.slice(end, end + 1))
    // Between paragraphs its lines stay, empty, for the sake of line numbers. Elsewhere they would part one.
    const isApart = fillsLines && /(?:^|\n\n)$/.test(before)
    const piece = text.slice(position, index)
    if (isApart) kept += piece + text.slice(index, end).replace(/[^\n]+/g, '')
    else kept += fillsLines ? piece.slice(0, Math.max(0, piece.lastIndexOf('\n'))) : piece
    position = end
  }
  return kept + text.slice(position)
}

/** At the same length. Mermaid has `%%` comments of its own. Indenting does not make a comment code. */
function withoutFences(text: string, dialect: Dialect): string {
  const parser = parserFor({ ...dialect, mdx: true, variables: {} }, '')
  const tokens: Token[] = []
  parser.block.parse(text, parser, {}, tokens)
  const lines = text.split('\n')
  for (const { type, map } of tokens) {
    if (type !== 'fence' || !map) continue
    for (let line = map[0]; line < map[1]; line++)
      lines[line] = ' '.repeat(lines[line]?.length ?? 0)
  }
  return lines.join('\n')
}
