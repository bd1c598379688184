// For sanitised HTML only, in which every `<` begins a tag and five entities are all there are.

import { mathsText } from './maths-text.ts'

const entities: Record<string, string> = {
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#x27;': "'",
  '&amp;': '&',
}

export function unescapeHtml(html: string): string {
  return html.replace(/&(?:lt|gt|quot|#x27|amp);/g, (entity) => entities[entity] ?? entity)
}

/** The characters inside an element, with their white space as it is. */
export function innerText(html: string): string {
  return unescapeHtml(html.replace(/<br[^>]*>/g, '\n').replace(/<[^>]*>/g, ''))
}

const blockEnds = /<\/(?:p|li|h\d|div|t[dh]|d[dt]|pre|blockquote|summary|figcaption|caption)>/g
const footnoteMarks = /<sup class="footnote-ref">.*?<\/sup>|<a [^>]*"footnote-backref">.*?<\/a>/g

/** What a reader reads. */
export function plainText(html: string): string {
  const spelt = html.replace(/<math\b.*?<\/math>/gs, (formula) =>
    formula.includes('display="block"') ? ` ${mathsText(formula)} ` : mathsText(formula),
  )
  return innerText(spelt.replace(footnoteMarks, '').replace(blockEnds, ' '))
}
