import type {
  BlockContent,
  Code,
  DefinitionContent,
  Heading,
  List,
  ListItem,
  PhrasingContent,
} from 'mdast'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { type Options, toMarkdown as serialize } from 'mdast-util-to-markdown'
import { openTag, toHtml } from '../html/to-html.ts'
import {
  type Element,
  el,
  findAll,
  findTag,
  type Html,
  hasTag,
  isBlank,
  isElement,
  mapInlineRuns,
  rewrite,
  textOf,
} from '../html/tree.ts'
import { phrasing, writable } from './inline.ts'
import { gridTable } from './tables.ts'

type Block = BlockContent | DefinitionContent

const style: Options = {
  bullet: '-',
  rule: '-',
  // The seed also reads Kramdown's `{: .class}` and Docusaurus's `:::note`.
  unsafe: [
    { character: ':', before: '\\{', inConstruct: 'phrasing' },
    { character: ':', after: '::', atBreak: true },
  ],
  // Addresses are left bare: escaping them so that they do not become links only adds noise.
  extensions: gfmToMarkdown().extensions?.filter((extension) => extension.handlers),
}

/** Markdown for a tidied tree. What Markdown cannot say stays as HTML. */
export const toMarkdown = (nodes: Html[]): string =>
  serialize({ type: 'root', children: blocks(nodes) }, style)

const blocks = (nodes: Html[]): Block[] => mapInlineRuns(nodes, paragraphs, block)
const html = (value: string): Block => ({ type: 'html', value })

function block(element: Element): Block[] {
  const { tag, attrs, children } = element
  if (/^h[1-6]$/.test(tag)) return heading(element)
  switch (tag) {
    case '#more':
      return [html('<!--more-->')]
    case '#footnote':
      return [
        { type: 'footnoteDefinition', identifier: attrs.label ?? '', children: blocks(children) },
      ]
    case 'hr':
      return [{ type: 'thematicBreak' }]
    case 'blockquote': {
      const quoted = blocks(children)
      return quoted.length > 0 ? [{ type: 'blockquote', children: quoted }] : []
    }
    case 'ul':
    case 'ol':
      return list(element)
    case 'pre':
      if (findTag(children, 'a', 'img')) return [html(toHtml(element))]
      return isBlank(textOf(element)) ? [] : [codeBlock(element)]
    case 'table':
      return [gridTable(element) ?? html(toHtml(element))]
    case 'figure':
      return isPicture(element)
        ? [html(toHtml(el(tag, {}, unwrapped(children))))]
        : aroundMarkdown(element)
    case 'details':
      return aroundMarkdown(element)
    case 'dl':
    case 'address':
    case 'summary':
    case 'figcaption':
      return isBlank(textOf(element)) ? blocks(children) : [html(toHtml(element))]
    case 'iframe':
    case 'audio':
    case 'video':
      return [html(toHtml(element))]
  }
  return blocks(children)
}

const unwrapped = (nodes: Html[]) =>
  rewrite(nodes, (wrapper) =>
    hasTag(wrapper, 'div') && isBlank(textOf(wrapper)) ? wrapper.children : undefined,
  )

/** One image or player, and its caption. */
function isPicture({ children }: Element): boolean {
  const shown = children.filter((child) => !hasTag(child, 'figcaption'))
  return isBlank(textOf(shown)) && findAll(shown, ({ tag }) => tag === 'img').length <= 1
}

const aroundMarkdown = (element: Element): Block[] => [
  html(openTag(element)),
  ...blocks(element.children),
  html(`</${element.tag}>`),
]

function paragraphs(run: Html[]): Block[] {
  // Two line breaks in a row are a paragraph break by other means.
  const parts: PhrasingContent[][] = [[]]
  phrasing(run).forEach((node, index, all) => {
    const doubled =
      node.type === 'break' && [all[index - 1], all[index + 1]].some((n) => n?.type === 'break')
    if (doubled) parts.push([])
    else parts.at(-1)?.push(node)
  })
  return parts
    .filter((part) => part.length > 0)
    .map((part) => ({ type: 'paragraph', children: writable(part) }))
}

function heading({ tag, children }: Element): Block[] {
  const [first, ...rest] = mapInlineRuns(
    children,
    (run) => [el('p', {}, run)],
    (inner) => [inner],
  )
  const title = first && hasTag(first, 'p', 'div') && !findTag(first.children, 'p', 'div', 'iframe')
  if (!title) return blocks(children)
  const content = writable(phrasing(first.children), true)
  const depth = Number(tag[1]) as Heading['depth']
  return content.length > 0
    ? [{ type: 'heading', depth, children: content }, ...blocks(rest)]
    : blocks(rest)
}

function codeBlock(pre: Element): Code {
  const hints = [findTag(pre.children, 'code'), pre].map((element) => {
    const { class: names = '', lang, 'data-lang': data } = element?.attrs ?? {}
    return /(?:\blang(?:uage)?[-:]|brush:\s*)([\w#+-]+)/.exec(names)?.[1] ?? lang ?? data
  })
  const lines = rewrite(pre.children, (line) =>
    hasTag(line, 'div', 'p') ? [line, '\n'] : undefined,
  )
  const value = textOf(lines).replace(/^\n+/, '').trimEnd()
  return { type: 'code', lang: hints.find(Boolean)?.toLowerCase(), value }
}

function list(element: Element): Block[] {
  const { tag, attrs } = element
  const ordered = tag === 'ol'
  const start = Number.parseInt(attrs.start ?? '1', 10)
  const counted = attrs.reversed === undefined && (attrs.type ?? '1') === '1' && start >= 0
  if (ordered && !counted && !findTag([element], '#footnote-ref')) return [html(toHtml(element))]

  // What stands between items, as a nested list often does, belongs to the item before it.
  const items: Html[][] = []
  for (const child of element.children) {
    if (isElement(child) && child.tag === 'li') items.push([...child.children])
    else if (items.length > 0) items.at(-1)?.push(child)
    else if (!isBlank(child)) items.push([child])
  }
  const children = items.map(listItem).filter((item) => ordered || item.children.length > 0)
  const spread = children.some((item) => item.spread)
  return children.length > 0
    ? [{ type: 'list', ordered, start: start >= 0 ? start : 1, spread, children }]
    : []
}

function listItem(content: Html[]): ListItem {
  const first = content.find((node) => !isBlank(node))
  const box = isElement(first) && first.attrs.type === 'checkbox' ? first : undefined
  const children = blocks(content)
  const tight =
    children.slice(1).every(canInterrupt) &&
    (children.length < 2 || children[0]?.type === 'paragraph')
  return { type: 'listItem', checked: box && 'checked' in box.attrs, spread: !tight, children }
}

/** Whether it is a list that may follow a paragraph with no blank line between. */
const canInterrupt = (node: Block): node is List =>
  node.type === 'list' && node.start === 1 && node.children[0]?.children.length !== 0
