import { cardHtml, escaped } from './cards.ts'
import { asList, asRow, asText, type Row } from './rows.ts'

/** The tag for each bit of a text node's `format`, lowest first. */
const formats = ['strong', 'em', 's', 'u', 'code', 'sub', 'sup', 'mark']

/** Renders a document of Ghost 5 and 6. */
export const lexicalHtml = (document: Row): string => render(document.root)

function render(value: unknown): string {
  const node = asRow(value)
  const type = asText(node.type).replace('extended-', '')
  const inner = asList(node.children).map(render).join('')
  const within = (tag: string, attributes = '') => `<${tag}${attributes}>${inner}</${tag}>`

  if (typeof node.text === 'string') {
    const tags = formats.filter((_, bit) => Number(node.format) & (1 << bit))
    return tags.reduceRight((html, tag) => `<${tag}>${html}</${tag}>`, escaped(node.text))
  }
  switch (type) {
    case 'linebreak':
      return '<br>'
    case 'paragraph':
      return within('p')
    case 'heading':
      return within(asText(node.tag) || 'h2')
    case 'quote':
    case 'aside':
      return within('blockquote')
    case 'link':
    case 'autolink':
      return within('a', ` href="${escaped(node.url)}"`)
    case 'list':
      return node.listType === 'number'
        ? within('ol', ` start="${escaped(node.start ?? 1)}"`)
        : within('ul')
    case 'listitem':
      // A nested list is an item of its own here, and belongs to the item before it.
      return asRow(asList(node.children)[0]).type === 'list' ? inner : within('li')
  }
  return node.children ? inner : cardHtml(type, node)
}
