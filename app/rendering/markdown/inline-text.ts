import { oneLine } from '#app/content/clean-text.ts'
import { plainText } from '#app/content/html-text.ts'
import { liftFormulas, placeholders } from '../maths/lift.ts'
import { typeset } from '../maths/typeset.ts'
import { markdownParser } from './parser.ts'

/** For where there is only text to show: `$x^2$` is `x²`. `change` is given the rest. */
export function withMathsAsText(line: string, change = (text: string) => text): string {
  const { text, formulas } = liftFormulas(line, markdownParser)
  return change(text).replace(placeholders, (mark) => plainText(typeset(mark, formulas, () => {})))
}

/** A line of Markdown without its marks: `[Ada](https://…)` is `Ada`, and `Vec<T>` stays. */
export const inlineText = (markdown: string): string => withMathsAsText(markdown, withoutMarks)

function withoutMarks(markdown: string): string {
  const tokens = markdownParser.parseInline(markdown, {})[0]?.children ?? []
  const isMarkup = (tag: string) => /^<(?:\/|!|(?:a|b|br|code|em|i|img|p|span|strong)\b)/.test(tag)
  const pieces = tokens.map(({ type, content }) => {
    if (type.endsWith('break') || /^<(?:br|\/p)\b/.test(content)) return ' '
    return type === 'image' || (type === 'html_inline' && isMarkup(content)) ? '' : content
  })
  return oneLine(pieces.join(''))
}

/** The first heading's text, and the Markdown without it where it stood as a title. */
export function takeHeading(markdown: string): { title: string; rest: string } | undefined {
  const tokens: ReturnType<typeof markdownParser.parse> = []
  markdownParser.block.parse(markdown, markdownParser, {}, tokens)
  const index = tokens.findIndex(({ type, level }) => type === 'heading_open' && level === 0)
  const heading = tokens[index]
  if (!heading?.map) return undefined
  const title = inlineText(
    tokens[index + 1]?.content.replace(/\{ ?(?:#|data-toc-label=)[^{}]*\}$/, '') ?? '',
  )
  if (!title) return undefined
  if (index > 0 && heading.tag !== 'h1') return { title, rest: markdown }
  const [start, end] = heading.map
  return { title, rest: markdown.split('\n').fill('', start, end).join('\n') }
}
