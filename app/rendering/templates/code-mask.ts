import type { MarkdownIt, Token } from 'markdown-it'

const escapesAndSpans = /\\[\\`]|(`+)(?!`)(?:[^\n]|\n(?![ \t]*\n)){1,2000}?(?<!`)\1(?!`)/g
const codeMark = '\0'

/** The text at the same length, with every character of code blanked out. */
export function maskCode(markdown: string, parser: MarkdownIt): string {
  const tokens: Token[] = []
  parser.block.parse(markdown, parser, {}, tokens)
  const lines = markdown.split('\n')
  for (const { type, map } of tokens) {
    if (!map || (type !== 'fence' && type !== 'code_block')) continue
    for (let line = map[0]; line < map[1]; line++) lines[line] = blank(lines[line] ?? '')
  }
  return lines.join('\n').replace(escapesAndSpans, (found, ticks) => (ticks ? blank(found) : found))
}

const blank = (code: string) => codeMark.repeat(code.length)

/**
 * Like `replace`, for the matches that do not begin in code. `replace` may move `pattern.lastIndex`
 * on to take more of the text, and gives nothing to leave a match as it is.
 */
export function replaceInProse(
  markdown: string,
  parser: MarkdownIt,
  typedPattern: RegExp,
  replace: (match: RegExpExecArray, pattern: RegExp) => string | undefined,
  between = (text: string) => text,
  mask = maskCode(markdown, parser),
): string {
  const pattern = new RegExp(typedPattern)
  let result = ''
  let position = 0
  for (let match = pattern.exec(markdown); match; match = pattern.exec(markdown)) {
    if (mask[match.index] === codeMark) {
      pattern.lastIndex = match.index + 1
      continue
    }
    const replacement = replace(match, pattern)
    if (replacement === undefined) continue
    result += between(markdown.slice(position, match.index)) + replacement
    position = pattern.lastIndex
  }
  return result + between(markdown.slice(position))
}
