import type { MarkdownIt, Token } from 'markdown-it'

const codeSpans = /(?<![`\\])(`+)(?!`)(?:[^\n]|\n(?![ \t]*\n)){1,2000}?(?<!`)\1(?!`)/g
const blank = (code: string) => code.replace(/[^\n]/g, '`')

/** The text at the same length, with backticks in place of all that is code. */
export function maskCode(markdown: string, parser: MarkdownIt): string {
  const tokens: Token[] = []
  parser.block.parse(markdown, parser, {}, tokens)
  const lines = markdown.split('\n')
  const prose = [...lines]
  for (const { type, map } of tokens) {
    if (!map || (type !== 'fence' && type !== 'code_block')) continue
    for (let line = map[0]; line < map[1]; line++) {
      prose[line] = ' '.repeat(lines[line]?.length ?? 0)
    }
  }
  return prose
    .join('\n')
    .replace(codeSpans, blank)
    .split('\n')
    .map((line, index) => (prose[index] === lines[index] ? line : blank(line)))
    .join('\n')
}

/** Like `replace`, for the matches that do not begin in code. */
export function replaceInProse(
  markdown: string,
  parser: MarkdownIt,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  const mask = maskCode(markdown, parser)
  let result = ''
  let position = 0
  for (const match of markdown.matchAll(pattern)) {
    if (mask[match.index] === '`') continue
    result += markdown.slice(position, match.index) + replace(match)
    position = match.index + match[0].length
  }
  return result + markdown.slice(position)
}
