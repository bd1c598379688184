import { oneLine } from '#app/content/clean-text.ts'
import { plainText } from '#app/content/html-text.ts'

const usualWidth = 240
const chosenWidth = 1000
const notProse =
  /<(pre|table|figure|h\d|video|audio|iframe|summary)\b.*?<\/\1>|<section class="footnotes".*|<p class="markdown-alert-title">.*?<\/p>/gs

/** The opening of a post, as plain text. `chosen` says that the author marked where it ends. */
export function excerptOf(html: string, chosen: boolean): string {
  const prose = oneLine(plainText(html.replace(notProse, ' ')).slice(0, 8 * chosenWidth))
  return shorten(prose, chosen ? chosenWidth : usualWidth)
}

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' })

/** Ends at a sentence if one ends late enough, else between words, and never within a character. */
function shorten(text: string, width: number): string {
  const end = fittingLength(text, width)
  if (end >= text.length) return text
  const kept = text.slice(0, end + 1)
  const sentences = /^.*(?:[.!?؟।](?= )|[。！？](?=.))/.exec(kept)?.[0] ?? ''
  if (sentences.length > end / 2) return sentences
  const words = /^.*[^\s,;:，、；：](?=[\s,;:，、；：])/.exec(kept)?.[0] ?? ''
  return `${words.length > end / 2 ? words : text.slice(0, end)}…`
}

/** A Chinese character says about as much as two letters, and is as wide. */
function fittingLength(text: string, width: number): number {
  if (/^[ -~]*$/.test(text.slice(0, width + 1))) return width
  let used = 0
  for (const { segment, index } of graphemes.segment(text.slice(0, 8 * width))) {
    used += Bun.stringWidth(segment)
    if (used > width) return index
  }
  return 8 * width
}
