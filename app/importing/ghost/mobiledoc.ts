import { cardHtml, escaped } from './cards.ts'
import { asList, asRow, asText, type Row } from './rows.ts'

const sectionKinds = { markup: 1, image: 2, list: 3, card: 10 }
const atomMarker = 1

/** Renders a document of Ghost 1 to 5, in Mobiledoc 0.3. */
export function mobiledocHtml(document: Row): string {
  return asList(document.sections)
    .map((section) => {
      const [kind, first, content] = asList(section)
      const tag = asText(first).replace('aside', 'blockquote')
      switch (kind) {
        case sectionKinds.markup:
          return `<${tag}>${markersHtml(content, document)}</${tag}>`
        case sectionKinds.list:
          return `<${tag}>${asList(content)
            .map((item) => `<li>${markersHtml(item, document)}</li>`)
            .join('')}</${tag}>`
        case sectionKinds.image:
          return cardHtml('image', { src: first })
        case sectionKinds.card: {
          const [name, payload] = entry(document.cards, first)
          return cardHtml(asText(name), asRow(payload))
        }
        default:
          return ''
      }
    })
    .join('')
}

const entry = (list: unknown, index: unknown) => asList(asList(list)[Number(index)])

/** A marker is its kind, the markups that open before it, how many close after it, and its text. */
function markersHtml(markers: unknown, document: Row): string {
  const open: string[] = []
  let html = ''
  for (const [kind, opening, closing, value] of asList(markers).map(asList)) {
    for (const index of asList(opening)) {
      const [tag, attributes] = entry(document.markups, index)
      const href = asList(attributes).find((_, at, all) => all[at - 1] === 'href')
      open.push(asText(tag))
      html += href ? `<a href="${escaped(href)}">` : `<${tag}>`
    }
    const [atom, text] = kind === atomMarker ? entry(document.atoms, value) : [undefined, value]
    html += atom === 'soft-return' ? '<br>' : escaped(text)
    for (const tag of open.splice(open.length - Number(closing)).reverse()) html += `</${tag}>`
  }
  return html
}
