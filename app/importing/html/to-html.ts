import { type Element, type Html, isBlank, isBlock, isElement } from './tree.ts'

/** Attributes that carry meaning. The others served the old theme and its scripts. */
const keptAttributes = new Set(
  `allowfullscreen alt cite colspan controls datetime height href kind label loop muted open poster
  reversed rowspan scope src srclang start title type width`.split(/\s+/),
)
const voidTags = new Set(['br', 'hr', 'img', 'input', 'source', 'track', 'wbr'])

const reference = (character: string) => `&#${character.charCodeAt(0)};`

/** A blank line would end the HTML in Markdown, and the seed gives `{:` and `:::` a meaning. */
const escapeText = (text: string) =>
  text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/\n|(?<=\{):|:(?=::)/g, reference)

export function openTag({ tag, attrs }: Element, keepAll = false): string {
  const written = Object.entries(attrs).map(([name, value]) => {
    const kept = keepAll || keptAttributes.has(name) || (tag === 'a' && name === 'id')
    if (!kept || value === undefined) return ''
    if (value === '' && name !== 'alt') return ` ${name}`
    return ` ${name}="${escapeText(value).replaceAll('"', '&quot;')}"`
  })
  return `<${tag}${written.join('')}>`
}

/** HTML that can stand in a Markdown file: one block to a line, and no blank line. */
export function toHtml(node: Html, inside: 'text' | 'pre' | 'foreign' = 'text'): string {
  if (!isElement(node)) return textToHtml(node, inside)
  if (node.tag.startsWith('#')) return ''

  if (node.tag === 'pre') inside = 'pre'
  if (node.tag === 'svg' || node.tag === 'math') inside = 'foreign'
  const open = openTag(node, inside === 'foreign')
  if (voidTags.has(node.tag)) return open

  const stacked = inside === 'text' && node.tag !== 'tr' && node.children.some(isBlock)
  if (!stacked)
    return `${open}${node.children.map((n) => toHtml(n, inside)).join('')}</${node.tag}>`

  const lines = node.children.map((n) =>
    isBlock(n) && !isBlank(n) ? `\n${toHtml(n)}\n` : toHtml(n),
  )
  return `${open}\n${lines.join('')}\n</${node.tag}>`.replace(/ *\n\s*/g, '\n')
}

function textToHtml(text: string, inside: string): string {
  if (inside === 'pre') return escapeText(text)
  const html = escapeText(text.replace(/[ \t\n]+/g, ' '))
  // A drawing or formula may stand in a paragraph, where Markdown would read its punctuation.
  return inside === 'foreign' ? html.replace(/[*_`[\\~|]/g, reference) : html
}
