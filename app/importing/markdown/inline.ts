import type { PhrasingContent as Phrasing } from 'mdast'
import { openTag, toHtml } from '../html/to-html.ts'
import { type Element, findTag, type Html, isElement, textOf } from '../html/tree.ts'

const marks = { strong: 'strong', em: 'emphasis', del: 'delete' } as const
const markTags = { strong: 'strong', emphasis: 'em', delete: 'del' }
type Mark = Extract<Phrasing, { type: keyof typeof markTags }>

/** Inline elements that Markdown has no way to write. Any other leaves just its content. */
const keptAsHtml = new Set(
  'abbr bdi cite dfn ins kbd mark q rp rt ruby samp small sub sup time u var'.split(' '),
)

const text = (value: string): Phrasing => ({ type: 'text', value })
const html = (value: string): Phrasing => ({ type: 'html', value })
const isMark = (node: Phrasing | undefined): node is Mark => !!node && node.type in markTags

/** The inline content of one block, without white space or line breaks at its ends. */
export const phrasing = (nodes: Html[]): Phrasing[] => splitEdges(convertAll(nodes, [])).inner

/** Writes as HTML what Markdown would misread. `oneLine` is for headings and table cells. */
export function writable(content: Phrasing[], oneLine = false): Phrasing[] {
  const nodes = content.flatMap(escapeBesideEmoji)
  return nodes.flatMap((node, index): Phrasing | Phrasing[] => {
    const next = nodes[index + 1]
    if (node.type === 'break') {
      return oneLine ||
        next?.type === 'html' ||
        (isMark(next) && !canDelimit(next, node, nodes[index + 2]))
        ? html('<br>')
        : node
    }
    if (!('children' in node)) return node
    const children = writable(node.children, oneLine)
    if (!isMark(node) || canDelimit(node, nodes[index - 1], next)) return { ...node, children }
    return [html(`<${markTags[node.type]}>`), ...children, html(`</${markTags[node.type]}>`)]
  })
}

/** The serialiser takes an emoji for a letter, and would leave an underscore beside it bare. */
function escapeBesideEmoji(node: Phrasing): Phrasing | Phrasing[] {
  if (node.type !== 'text' || !node.value.includes('_')) return node
  const parts = node.value.split(/_(?=\p{So})|(?<=\p{So})_/u)
  return parts.flatMap((part, index) => [
    ...(index ? [html('\\_')] : []),
    ...(part ? [text(part)] : []),
  ])
}

/** Asterisks mean emphasis only where they touch a letter inside, or no letter outside. */
function canDelimit({ children }: Mark, before?: Phrasing, after?: Phrasing): boolean {
  const word = (node: Phrasing | undefined, edge: RegExp) =>
    node?.type === 'text' && edge.test(node.value)
  const [start, end] = [/^[^\s\p{P}\p{S}]/u, /(?<=[^\s\p{P}\p{S}])$/u]
  if (isMark(before)) return false
  if (word(before, end) && !word(children[0], start)) return false
  return !(word(after, start) && !word(children.at(-1), end))
}

function convertAll(nodes: Html[], within: string[]): Phrasing[] {
  return joined(nodes.flatMap((node) => (isElement(node) ? convert(node, within) : text(node))))
}

function convert(element: Element, within: string[]): Phrasing[] {
  const { tag, attrs, children } = element
  const around = (wrap: (inner: Phrasing[]) => Phrasing[]) => {
    const { before, inner, after } = splitEdges(convertAll(children, [...within, tag]))
    return [...before, ...(inner.length > 0 ? wrap(inner) : []), ...after]
  }
  const asHtml = () => around((inner) => [html(openTag(element)), ...inner, html(`</${tag}>`)])

  switch (tag) {
    case 'br':
      return [{ type: 'break' }]
    case 'img':
      // Markdown parsers refuse most `data:` addresses.
      if (attrs.src?.startsWith('data:')) return [html(toHtml(element))]
      return [
        {
          type: 'image',
          url: attrs.src ?? '',
          alt: oneLine(attrs.alt),
          title: oneLine(attrs.title),
        },
      ]
    case '#footnote-ref':
      return [{ type: 'footnoteReference', identifier: attrs.label ?? '' }]
    case 'svg':
    case 'math':
      return [html(toHtml(element))]
    case 'code':
      if (findTag(children, 'a', 'img', '#footnote-ref')) return asHtml()
      return code(textOf(children))
    case 'a': {
      const url = attrs.href
      if (url === undefined) return [html(toHtml(element))]
      if (within.includes(tag)) break
      return around((inner) => [
        { type: 'link', url, title: oneLine(attrs.title), children: inner },
      ])
    }
    case 'strong':
    case 'em':
    case 'del':
      if (within.includes(tag)) break
      return around((inner) => [{ type: marks[tag], children: inner }])
  }
  return keptAsHtml.has(tag) ? asHtml() : convertAll(children, within)
}

const oneLine = (value = '') => value.replace(/\s+/g, ' ').trim()

function code(source: string): Phrasing[] {
  const value = oneLine(source)
  const space = (present: boolean) => text(present ? ' ' : '')
  if (!value) return [text(source)]
  return [space(/^\s/.test(source)), { type: 'inlineCode', value }, space(/\s$/.test(source))]
}

/** Joins neighbours of one kind, and collapses white space as a browser does. */
function joined(nodes: Phrasing[]): Phrasing[] {
  const result: Phrasing[] = []
  for (const node of nodes) {
    if (node.type === 'text' && node.value === '') continue
    const last = result.at(-1)
    if (isMark(last) && isMark(node) && last.type === node.type) {
      last.children = joined([...last.children, ...node.children])
    } else if ((node.type === 'text' || node.type === 'inlineCode') && last?.type === node.type) {
      last.value += node.value
    } else result.push(node)
  }
  return result.filter((node, index) => {
    if (node.type !== 'text') return true
    node.value = node.value.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ')
    if (result[index - 1]?.type === 'break') node.value = node.value.replace(/^ /, '')
    if (result[index + 1]?.type === 'break') node.value = node.value.trimEnd()
    return node.value !== ''
  })
}

/** `** bold **` is not bold, so white space and breaks at the ends belong outside a wrapper. */
function splitEdges(nodes: Phrasing[]) {
  const isSolid = (node: Phrasing) =>
    node.type === 'text' ? node.value.trim() !== '' : node.type !== 'break'
  const start = nodes.findIndex(isSolid)
  if (start < 0) return { before: nodes, inner: [], after: [] }

  const end = nodes.findLastIndex(isSolid) + 1
  const [before, inner, after] = [nodes.slice(0, start), nodes.slice(start, end), nodes.slice(end)]
  const [first, last] = [inner[0], inner.at(-1)]
  if (first?.type === 'text') {
    before.push(text(first.value.slice(0, -first.value.trimStart().length)))
    first.value = first.value.trimStart()
  }
  if (last?.type === 'text') {
    after.unshift(text(last.value.slice(last.value.trimEnd().length)))
    last.value = last.value.trimEnd()
  }
  return { before, inner, after }
}
