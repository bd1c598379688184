import type { MarkdownIt } from 'markdown-it'
import { player } from '../templates/players.ts'

const sizes = /(?:^|\\?\|) *(\d{1,4})(?:x(\d{1,4}))? *$/

/** `![alt|300](a.png)` sets a width, and a film or a sound written as a picture gets a player. */
export function images(parser: MarkdownIt): void {
  const plain = parser.renderer.rules.image
  parser.renderer.rules.image = (tokens, index, ...rest) => {
    const image = tokens[index]
    const last = image?.children?.at(-1)
    const size = image?.content.includes('|') && sizes.exec(last?.content ?? '')
    if (image && last && size) {
      last.content = last.content.slice(0, size.index).trimEnd()
      if (size[1]) image.attrSet('width', size[1])
      if (size[2]) image.attrSet('height', size[2])
    }
    return player(String(image?.attrGet('src'))) ?? plain?.(tokens, index, ...rest) ?? ''
  }
}
