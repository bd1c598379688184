import type { MarkdownIt } from 'markdown-it'
import { maskCode, replaceInProse } from '../templates/code-mask.ts'
import { hasBracketedTex, isFormula } from './is-formula.ts'

export type Formula = {
  /** With its delimiters, and without the marks of the quote around it. */
  typed: string
  tex: string
  /** `apart` is on lines of its own, and `amid` is `$$…$$` within a sentence. */
  place: 'inline' | 'apart' | 'amid' | 'unclosed'
}

const environments =
  '(?:equation|(?:fl)?align(?:at|ed)?|gather(?:ed)?|multline|eqnarray|cases|array|[pbBvV]?matrix|CD)'
const shortcodes = '(?:katex|math|mathjax|latex|tex)'
const anyUntil = (stop: string) => String.raw`(?:(?!${stop})[\s\S])*?`

const marks = new RegExp(
  [
    String.raw`\{[{%][<%-]? *${shortcodes}\b(?<options>[^{}]*?)[>%]\}\}?(?<inside>${anyUntil(String.raw`\{\{[<%]|\{%`)})(?:\{\{[<%] */ *${shortcodes} *[>%]\}\}|\{%-? *end${shortcodes}? *-?%\})`,
    `<script type="math/tex(?<options>[^"]*)">(?<inside>${anyUntil('<script')})</script>`,
    String.raw`(?<reference>\\eqref\{[^{}\n]+\})`,
    String.raw`(?<opener>\$[$\x60]?|\\{1,2}[([]|\\begin\{${environments}\*?\})`,
    // The rest is passed over: escapes, code, comments, tags and addresses.
    String.raw`\\[\\$]`,
    String.raw`<(?<element>pre|code|kbd|script|style)\b${anyUntil(String.raw`<\k<element>`)}</\k<element>>`,
    String.raw`\{[{%][<%-]? *(?<pair>highlight|codeblock|comment|mermaid)\b${anyUntil(String.raw`\k<pair>`)}(?:end|/ *)\k<pair>`,
    `<!--${anyUntil('<!--')}-->`,
    String.raw`<[a-zA-Z][\w-]*(?:\s+[\w:-]+(?:=(?:"[^"<]*"|'[^'<]*'))?)+\s*/?>`,
    String.raw`\]\([^\s()]*\)|https?://[!-~]+`,
  ].join('|'),
  'g',
)
const stops = /\\(?:text\w*|[mh]box)\{[^{}]*\}|\\[\s\S]|[$`]|\n[ \t>]*(?=\n)/g

const signs =
  /\$[^$]*\$|^\$\$|\\(?:[([]|begin\{|eqref\{)|math\/tex|\{[<%-]+ *(?:katex|math|latex|tex)/m

/** Without parsing, so that a post pays nothing for the dollars in its blocks of code. */
export function mayHoldMaths(text: string): boolean {
  if (!signs.test(text)) return false
  const hasOnlyPlainFences = !/~~~|````|[^\n]```/.test(text)
  const prose = text.split('```').filter((_, index) => index % 2 === 0)
  return !hasOnlyPlainFences || signs.test(prose.join('\n'))
}

/** Like `replace`, for the formulas outside code. */
export function replaceFormulas(
  text: string,
  parser: MarkdownIt,
  replace: (formula: Formula, source: string) => string,
): string {
  const amongBracketedTex = hasBracketedTex(text)
  return replaceInProse(text, parser, marks, ({ 0: mark, index, groups = {} }, pattern) => {
    const { opener, reference, options = '', inside } = groups
    if (reference) return replace({ typed: mark, tex: mark, place: 'inline' }, mark)
    if (inside !== undefined) {
      // Some themes' shortcodes only shield the delimiters inside them.
      if (/^\s*(?:\$|\\[([])|\$[^$]+\$/.test(inside)) pattern.lastIndex = index + 1
      if (pattern.lastIndex === index + 1) return undefined
      const isApart = /(?:display|block)(?!\w*\W+false)/i.test(options) || inside.startsWith('\n')
      return replace(
        { typed: inside.trim(), tex: inside, place: isApart ? 'apart' : 'inline' },
        mark,
      )
    }
    if (!opener) return undefined

    const before =
      text
        .slice(Math.max(0, index - 200), index)
        .split('\n')
        .at(-1) ?? ''
    const beginsLine = /^(?:[\s>]|[-*+] |\d+\. )*$/.test(before)
    const isEnvironment = opener.startsWith('\\begin')
    if (isEnvironment && !beginsLine) return undefined

    const closer = closerOf(opener)
    const end = findCloser(text, pattern.lastIndex, opener, closer) + closer.length
    const source = end > pattern.lastIndex + closer.length ? text.slice(index, end) : ''
    const typed = withoutQuoteMarks(source, before)
    const tex = isEnvironment ? typed : typed.slice(opener.length, -closer.length)
    const after = text.slice(end, end + 200).split('\n', 1)[0] ?? ''
    if (!isFormula({ opener, tex, before, after }, amongBracketedTex)) {
      const isLeftOpen =
        opener === '$$' && beginsLine && /^ *[\n\\]/.test(text.slice(index + 2, index + 9))
      return isLeftOpen ? replace({ typed: mark, tex: '', place: 'unclosed' }, mark) : undefined
    }

    pattern.lastIndex = end
    const isInline = /^\$`?$|\($/.test(opener)
    const isAmid = opener === '$$' && !(beginsLine && !after.trim())
    const place = isInline ? 'inline' : isAmid ? 'amid' : 'apart'
    // In a table's row, a bar has to be escaped.
    const meant = /^\s*\|/.test(before) ? tex.replaceAll('\\|', '|') : tex
    return replace({ typed, tex: meant, place }, source)
  })
}

function closerOf(opener: string): string {
  if (opener === '$`') return '`$'
  return opener.replace('begin', 'end').replace('(', ')').replace('[', ']')
}

/** It stops at code and at the next opener, so that one left open takes nothing with it. */
function findCloser(text: string, start: number, opener: string, closer: string): number {
  const mayHoldBlankLines = /\$\$|\[|begin/.test(opener)
  stops.lastIndex = start
  for (let stop = stops.exec(text); stop; stop = stops.exec(text)) {
    if (text.startsWith(closer, stop.index)) return stop.index
    if (stop[0] === '`' || text.startsWith(opener, stop.index)) break
    if (stop[0].startsWith('\n') && !mayHoldBlankLines) break
  }
  return -1
}

function withoutQuoteMarks(source: string, before: string): string {
  const depth = (/^[\s>]*/.exec(before)?.[0] ?? '').split('>').length - 1
  return depth ? source.replace(new RegExp(`\n(?:[ \t]*>){1,${depth}} ?`, 'g'), '\n') : source
}

/** Like `replaceInProse`, and it leaves formulas alone as well. */
export const replaceInText: typeof replaceInProse = (text, parser, pattern, replace) => {
  const blanked = mayHoldMaths(text)
    ? replaceFormulas(text, parser, (_, source) => source.replace(/[^\n]/g, '\0'))
    : text
  return replaceInProse(text, parser, pattern, replace, undefined, maskCode(blanked, parser))
}
