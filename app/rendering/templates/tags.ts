import type { MarkdownIt } from 'markdown-it'
import type { Syntax } from '../dialect.ts'
import { markdownParser } from '../markdown/parser.ts'
import type { Warn } from '../warning.ts'
import { replaceInProse } from './code-mask.ts'
import { knownTags, playerTag } from './known-tags.ts'
import { code } from './markup.ts'
import { outputValue } from './outputs.ts'
import { findCloser, parseTag, type Tag, tagPattern, withoutEscapes } from './tag-syntax.ts'

/** Pairs whose inside is not searched for more tags. */
const verbatim = /^(?:raw|verbatim|comment|highlight|codeblock|code|mermaid)$/
const declaring = /^(?:for|assign|capture|set)$/
const branches = /\{%-?\s*(if|endif|else|elsif|elif)\b/g
const linkTarget = /(?:\]\(<?|\]: *<?|href=["'])$/
// Not the start of `{#id}` or `{#id .class}`.
const tagsAndComments = new RegExp(String.raw`${tagPattern.source}|\{#(?![^\s{}#][^{}\n#]*\})`, 'g')

/** Translates the shortcodes and Liquid tags that it knows. Of the others it keeps the text inside. */
export function translateTags(
  text: string,
  parser: MarkdownIt,
  { variables, hashComments, html }: Syntax,
  warn: Warn,
): string {
  // Braces around any other name are prose, as in a post about Vue.
  const declared = new Set(['site', 'page'])
  const neverClosed = new Set<string>()
  const opened: string[] = []
  const lastCommentEnd = text.lastIndexOf('#}')

  function translateMatch(match: RegExpExecArray, pattern: RegExp): string | undefined {
    const before =
      text
        .slice(Math.max(0, match.index - 200), match.index)
        .split('\n')
        .at(-1) ?? ''
    const indent = /^\s*/.exec(before)?.[0] ?? ''
    if (match[0] === '{#') return skipComment(pattern)
    // Liquid's own short comment.
    if (/^\s*#/.test(match[2] ?? '')) return ''
    const tag = parseTag(match)
    if (!tag) return match[3] && translateOutput(match[3].trim(), before)
    if (tag.name === 'if' && tag.positional.join() === 'false') return skipBranch(pattern)
    const replacement = verbatim.test(tag.name)
      ? translatePair(tag, pattern, indent)
      : translateTag(tag, indent)
    // A line that held only a tag must not split the list or table around it.
    if (!replacement && !before && text[pattern.lastIndex] === '\n') pattern.lastIndex++
    return replacement
  }

  function skipComment(pattern: RegExp): string | undefined {
    if (pattern.lastIndex > lastCommentEnd) return undefined
    pattern.lastIndex = text.indexOf('#}', pattern.lastIndex) + 2
    return ''
  }

  /** `{% if false %}` is another way to write a comment. */
  function skipBranch(pattern: RegExp): string {
    const start = pattern.lastIndex
    let depth = 0
    for (const found of neverClosed.has('if') ? [] : text.slice(start).matchAll(branches)) {
      if (found[1] === 'if') depth++
      else if (depth === 0) {
        pattern.lastIndex = start + found.index
        return ''
      } else if (found[1] === 'endif') depth--
    }
    neverClosed.add('if')
    warn('template', '{% if %}')
    return ''
  }

  function translateTag(tag: Tag, indent: string): string {
    const [first = ''] = tag.positional
    if (tag.name === 'param') return variables[`page.${first.toLowerCase()}`] ?? ''
    if (declaring.test(tag.name)) declared.add(tag.named.keys().next().value ?? first)

    // Zola ends every pair with a bare `{% end %}`.
    if (tag.label.startsWith('{%') && !tag.closes) opened.push(tag.name)
    const name = tag.name || (opened.pop() ?? '')
    const translation = knownTags.get(name)?.({ ...tag, name }, variables) ?? playerTag(tag)
    const label = name === 'include' ? `{% include ${first} %}` : tag.label
    if (translation === undefined && !tag.closes) warn('template', label)
    return translation?.replace(/\n(?=.)/g, `\n${indent}`) ?? ''
  }

  function translatePair(tag: Tag, pattern: RegExp, indent: string): string {
    if (tag.closes || neverClosed.has(tag.name)) return ''
    const closer = findCloser(text, tag.name, pattern.lastIndex)
    if (!closer) {
      neverClosed.add(tag.name)
      warn('template', tag.label)
      return ''
    }
    const inside = text.slice(pattern.lastIndex, closer.index)
    pattern.lastIndex = closer.index + closer[0].length
    if (tag.name === 'comment') return ''
    if (tag.name === 'raw' || tag.name === 'verbatim') return inside

    const source = withoutEscapes(inside)
    if (html)
      return markdownParser.render(code(source, codeInfo(tag), '')).replace(/^<p>|<\/p>\n$/g, '')
    return code(tag.name === 'mermaid' ? `${source}\n` : source, codeInfo(tag), indent)
  }

  function translateOutput(expression: string, before: string): string | undefined {
    const value = outputValue(expression, variables)
    const [subject = '', owner = ''] = /^([\w-]*)[\w.]*/.exec(expression) ?? []
    if (value !== undefined || !owner || !declared.has(owner)) return value
    warn('template', `{{ ${subject} }}`)
    // The sanitiser drops a scheme that it does not know, which leaves text in place of a wrong link.
    return linkTarget.test(before) ? 'unknown:' : ''
  }

  const sought = hashComments ? tagsAndComments : tagPattern
  return replaceInProse(text, parser, sought, translateMatch, withoutEscapes)
}

/** What a tag says of its code, as it would stand after a fence. */
function codeInfo({ name, positional, named }: Tag): string {
  if (name === 'mermaid') return name
  const option = (key: string) =>
    named.get(key) ?? positional.find((value) => value.startsWith(`${key}:`))?.slice(key.length + 1)
  const [first = ''] = positional
  const language = option('lang') ?? option('language') ?? (name === 'highlight' ? first : '')
  const title = option('title') ?? (name === 'codeblock' && !first.includes(':') ? first : '')
  const lines =
    option('hl_lines') ??
    option('mark_lines') ??
    option('mark') ??
    /hl_lines=([\d -]+)/.exec(positional.join())?.[1]
  const notes = [title && `title="${title}"`, lines && `hl_lines="${lines}"`]
  return [language, ...notes].filter(Boolean).join(' ').replaceAll('`', '')
}
