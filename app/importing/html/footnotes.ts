import { type Element, el, findAll, type Html, hasClass, hasTag, rewrite, textOf } from './tree.ts'

const isNoteList = (element: Element) => hasClass(element, 'footnotes')
const notesIn = (nodes: Html[]) => findAll(nodes, ({ tag, attrs }) => tag === 'li' && !!attrs.id)
const target = ({ tag, attrs }: Element) => (tag === 'a' && attrs.href?.match(/^#(.+)/)?.[1]) || ''

/**
 * Turns a rendered list of footnotes, and the links to it, into `#footnote` and `#footnote-ref`.
 * Markdown drops a note that nothing refers to and reads no reference inside HTML, so in either
 * case the list stays a list.
 */
export function markFootnotes(nodes: Html[]): Html[] {
  const ids = new Set(notesIn(findAll(nodes, isNoteList)).map((note) => note.attrs.id))
  if (ids.size === 0) return nodes

  const referencesIn = (within: Html[]) => findAll(within, (link) => ids.has(target(link)))
  const mayStayHtml = findAll(nodes, (node) =>
    hasTag(node, 'figcaption', 'table', 'dl', 'pre', 'summary'),
  )
  const referred = new Set(referencesIn(nodes).map(target))
  if (referred.size < ids.size || referencesIn(mayStayHtml).length > 0) return nodes

  // Each of Ghost's Markdown cards starts again at `fn1`, so a label ends with its list.
  const labels = new Map<string, string>()
  let count = 0
  const labelOf = (id = '') => labels.getOrInsertComputed(id, () => String(++count))

  return rewrite(nodes, (element) => {
    if (ids.has(target(element))) return el('#footnote-ref', { label: labelOf(target(element)) })
    if (target(element) && textOf(element).trim().startsWith('↩')) return []
    if (hasClass(element, 'footnotes-sep')) return []
    if (element.tag === 'sup' && element.children.some((n) => hasTag(n, '#footnote-ref'))) {
      return element.children
    }
    const notes = isNoteList(element) ? notesIn([element]) : []
    if (notes.length === 0) return undefined
    const marked = notes.map((n) => el('#footnote', { label: labelOf(n.attrs.id) }, n.children))
    labels.clear()
    return marked
  })
}
