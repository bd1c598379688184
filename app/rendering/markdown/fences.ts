import type { MarkdownIt } from 'markdown-it'
import { readCodeNotes } from './code-notes.ts'

/** Carries a fence's title and marked lines through the sanitiser, for `highlightBlocks`. */
export function fences(parser: MarkdownIt): void {
  const plain = parser.renderer.rules.fence
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const fence = tokens[index]
    if (!fence || /^[\w-]*$/.test(fence.info)) return plain?.(tokens, index, ...rest) ?? ''
    const { language, title, lines } = readCodeNotes(parser.utils.unescapeAll(fence.info).trim())
    fence.info = language
    const notes = [
      title && ` data-title="${Bun.escapeHTML(title)}"`,
      lines && ` data-lines="${lines}"`,
    ]
    return `<pre${notes.join('')}${plain?.(tokens, index, ...rest).slice('<pre'.length)}`
  }
}
