import type { Token } from 'markdown-it'
import { headingId } from '../markdown/headings.ts'
import { markdownParser } from '../markdown/parser.ts'

/** The part of a note under a heading, or the block that ends with `^id`. Nothing if it has none such. */
export function sectionOf(markdown: string, section: string): string | undefined {
  if (!section) return markdown
  const tokens: Token[] = []
  markdownParser.block.parse(markdown, markdownParser, {}, tokens)
  const lines = markdown.split('\n')
  const range = section.startsWith('^') ? blockAt(tokens, section) : underHeading(tokens, section)
  if (!range) return undefined
  const part = lines.slice(...range)
  const indent = /^[ \t]*/.exec(part[0] ?? '')?.[0] ?? ''
  return part.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')
}

type Range = [start: number, end?: number]

function underHeading(tokens: Token[], name: string): Range | undefined {
  const headings = tokens.flatMap(({ type, tag, map }, index) =>
    type === 'heading_open' && map ? { tag, line: map[0], text: tokens[index + 1]?.content } : [],
  )
  const words = (text = '') => headingId(text).replace(/[-_]/g, '')
  const first = headings.find(({ text }) => words(text) === words(name))
  const next = first && headings.find(({ tag, line }) => line > first.line && tag <= first.tag)
  return first && [first.line, next?.line]
}

function blockAt(tokens: Token[], id: string): Range | undefined {
  const index = tokens.findIndex(({ type, content }) => type === 'inline' && content.endsWith(id))
  const text = tokens[index]
  if (!text) return undefined
  if (text.content !== id) {
    const item = tokens[index - 2]
    return (item?.type === 'list_item_open' ? item.map : text.map) ?? undefined
  }
  // On a line of its own, an id names the list, quote or table above it.
  return (
    tokens.slice(0, index - 1).findLast(({ level, map }) => level === 0 && map)?.map ?? undefined
  )
}
