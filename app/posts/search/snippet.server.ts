import type { Fragment } from '../types.ts'
import { fragments, type Mark } from './highlight.server.ts'

const LENGTH = 220
const LEAD = 60
const LONGEST_WORD = 24

/** The stretch of a text that shows the most different words of the query. */
export function snippet(text: string, marks: Mark[]): Fragment[] {
  // Chinese and Japanese take three bytes a character, and twice the room.
  const sample = text.slice(0, LENGTH)
  const scale = Buffer.byteLength(sample) > 2 * sample.length ? 0.5 : 1
  const from = wordBoundary(text, Math.max(0, richest(text, marks, scale) - LEAD * scale))
  const to = wordBoundary(text, Math.min(text.length, from + LENGTH * scale))
  return [
    ...(from > 0 ? [{ text: '…', marked: false }] : []),
    ...fragments(text, marks, from, to),
    ...(to < text.length ? [{ text: '…', marked: false }] : []),
  ]
}

function richest(text: string, marks: Mark[], scale: number): number {
  let best = { start: 0, variety: 0 }
  marks.forEach(({ start }, index) => {
    const shown = marks
      .slice(index, index + 16)
      .filter(({ end }) => end <= start + (LENGTH - LEAD) * scale)
    const variety = new Set(shown.map((mark) => text.slice(mark.start, mark.end).toLowerCase()))
      .size
    if (variety > best.variety) best = { start, variety }
  })
  return best.start
}

function wordBoundary(text: string, index: number): number {
  if (index === 0 || index === text.length) return index
  const space = text.slice(index, index + LONGEST_WORD).indexOf(' ')
  if (space >= 0) return index + space
  const splitsACharacter = /[\udc00-\udfff]/.test(text.charAt(index))
  return index + Number(splitsACharacter)
}
