import type { MarkdownIt, Token } from 'markdown-it'
import { percentDecoded } from '#app/content/file-paths.ts'
import { slugify } from '#app/content/slug.ts'
import { replaceInProse } from '../templates/code-mask.ts'

const placeholders =
  /(?<=\]\(<?|\]: {1,4}<?|=["'])(?:[{|]|%7B)(?:static|filename|attach|index|(tag|category|author)(?:[}|]|%7D)([^)"'>\n]+))(?:[}|]|%7D)?/g

/** Turns `{static}/cat.png` and `{filename}next.md` into paths, and `{tag}clay` into its list's. */
export function translatePlaceholders(markdown: string, parser: MarkdownIt): string {
  if (!/(?:[{|]|%7B)(?:static|filename|attach|index|tag|category|author)[}|%]/.test(markdown)) {
    return markdown
  }
  return replaceInProse(markdown, parser, placeholders, ([typed, list, name = '']) => {
    if (!list) return typed.includes('index') ? '/' : ''
    return `/${list === 'author' ? 'authors' : 'tags'}/${slugify(percentDecoded(name))}`
  })
}

/** Python-Markdown names the language of indented code on its first line, as `:::python`. */
export function fenceNamedCode(markdown: string, parser: MarkdownIt): string {
  if (!/^(?: {4}|\t)(?::::|#!)\w/m.test(markdown)) return markdown
  const tokens: Token[] = []
  parser.block.parse(markdown, parser, {}, tokens)
  const lines = markdown.split('\n')
  for (const { type, map, level, content } of tokens.reverse()) {
    const [first, language] = /^(?::::|#!)([\w+#-]+)(?: .*)?\n/.exec(content) ?? []
    if (type !== 'code_block' || level > 0 || !map || !first) continue
    const fence = '~'.repeat(content.includes('~~~') ? 80 : 3)
    const block = `${fence}${language}\n${content.slice(first.length)}${fence}`
    lines.splice(map[0], map[1] - map[0], block)
  }
  return lines.join('\n')
}
