import type { MarkdownIt } from 'markdown-it'
import type { Warn } from '../warning.ts'
import { maskCode } from './code-mask.ts'
import { knownTags } from './known-tags.ts'
import { code } from './markup.ts'
import { translateOutput } from './outputs.ts'
import { findCloser, parseTag, type Tag, tagPattern, withoutEscapes } from './tag-syntax.ts'

/** Pairs whose inside is not looked at for more tags. */
const verbatim = /^(?:raw|verbatim|comment|highlight|codeblock|code)$/
const linkTarget = /(?:\]\(<?|\]: *<?|href=["'])$/

/** Translates the shortcodes and Liquid tags that it knows. Of the others it keeps the text inside. */
export function translateTags(
  text: string,
  parser: MarkdownIt,
  variables: Record<string, string>,
  warn: Warn,
): string {
  const mask = maskCode(text, parser)
  const pattern = new RegExp(tagPattern)
  const open: string[] = []
  let result = ''
  let position = 0

  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { index } = match
    if (mask[index] === '`') {
      pattern.lastIndex = index + 2
      continue
    }
    const tag = parseTag(match)
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index)
    const replacement = tag ? translateTag(tag, before) : translateExpression(match[3], before)
    if (replacement === undefined) continue
    result += withoutEscapes(text.slice(position, index)) + replacement
    position = pattern.lastIndex
    // A line that held only a tag must not split the list or table around it.
    if (!replacement && !before && text[position] === '\n') position++
  }
  return result + withoutEscapes(text.slice(position))

  function translateTag(tag: Tag, before: string): string {
    if (verbatim.test(tag.name)) return tag.closes ? '' : translatePair(tag, before)
    if (tag.name === 'param') return variables[`page.${tag.positional[0]?.toLowerCase()}`] ?? ''

    // Zola ends every pair with a bare `{% end %}`.
    if (tag.label.startsWith('{%') && !tag.closes) open.push(tag.name)
    const name = tag.name || (open.pop() ?? '')
    const translation = knownTags.get(name)?.({ ...tag, name })
    if (translation === undefined && !tag.closes) warn('template', tag.label)
    const indent = /^\s*/.exec(before)?.[0]
    return translation?.replace(/\n(?=.)/g, `\n${indent}`) ?? ''
  }

  function translatePair(tag: Tag, before: string): string {
    const closer = findCloser(text, tag.name, pattern.lastIndex)
    if (!closer) return ''
    const inside = text.slice(pattern.lastIndex, closer.index)
    pattern.lastIndex = closer.index + closer[0].length
    if (tag.name === 'comment') return ''
    if (tag.name === 'raw' || tag.name === 'verbatim') return inside

    const option = tag.positional.find((value) => value.startsWith('lang:'))?.slice(5)
    const first = tag.name === 'highlight' ? tag.positional[0] : undefined
    const language = option ?? tag.named.get('lang') ?? tag.named.get('language') ?? first ?? ''
    return code(withoutEscapes(inside), language, /^\s*/.exec(before)?.[0] ?? '')
  }

  function translateExpression(expression: string | undefined, before: string) {
    if (expression === undefined) return undefined
    let isUnknown = false
    const value = translateOutput(expression, variables, (kind, detail) => {
      isUnknown = true
      warn(kind, detail)
    })
    // The sanitiser drops a scheme that it does not know, which leaves text in place of a wrong link.
    return isUnknown && !value && linkTarget.test(before) ? 'unknown:' : value
  }
}
