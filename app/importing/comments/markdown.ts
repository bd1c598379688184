import type { BlockContent, ListItem } from 'mdast'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { type Options, toMarkdown } from 'mdast-util-to-markdown'
import {
  type Element,
  el,
  type Html,
  hasTag,
  isBlock,
  isElement,
  mapInlineRuns,
  textOf,
} from '../html/tree.ts'
import { phrasing } from '../markdown/inline.ts'

const style: Options = {
  bullet: '-',
  extensions: gfmToMarkdown().extensions?.filter((extension) => extension.handlers?.delete),
  // In a comment every line end is a break.
  handlers: { break: () => '\n' },
}

const marks: Record<string, string> = {
  ...{ b: 'strong', strong: 'strong', i: 'em', em: 'em', cite: 'em' },
  ...{ s: 'del', strike: 'del', del: 'del' },
}

const bareUrl = /(https?:\/\/[^\s<>"]*[^\s<>".,:;!?)\]'’”])/

/** The little Markdown that a comment takes. Of all other HTML it keeps the words. */
export const commentMarkdown = (nodes: Html[], pageUrl: string): string =>
  toMarkdown({ type: 'root', children: blocks(simplified(nodes, pageUrl)) }, style).trimEnd()

function simplified(nodes: Html[], pageUrl: string, isInLink = false): Html[] {
  const link = (url = '', content: Html[]) => {
    const href = URL.parse(url, pageUrl || undefined)?.href ?? ''
    return url && !isInLink && /^https?:/.test(href) ? el('a', { href }, content) : content
  }
  return nodes.flatMap((node) => {
    if (!isElement(node)) {
      return node.split(bareUrl).flatMap((part, index) => (index % 2 ? link(part, [part]) : part))
    }
    const { tag, attrs } = node
    if (hasTag(node, 'script', 'style', '#comment')) return []
    if (tag === 'img') return link(attrs.src, [attrs.alt || attrs.src || ''])
    // WordPress has no `<pre>` for visitors, who put whole programs in `<code>`.
    if (tag === 'pre' || (tag === 'code' && textOf(node).trim().includes('\n'))) {
      return el('pre', {}, [textOf(node)])
    }
    if (hasTag(node, 'code', 'kbd', 'tt')) return el('code', {}, [textOf(node)])
    const children = simplified(node.children, pageUrl, isInLink || tag === 'a')
    if (tag === 'a') return link(attrs.href, children)
    if (/^h\d$/.test(tag)) return el('p', {}, [el('strong', {}, children)])
    if (hasTag(node, 'td', 'th')) return [...children, ' ']
    if (Object.hasOwn(marks, tag)) return el(marks[tag] as string, {}, children)
    return tag === 'br' || isBlock(node) ? el(tag, {}, children) : children
  })
}

const blocks = (nodes: Html[]): BlockContent[] => mapInlineRuns(nodes, paragraph, block)

function paragraph(run: Html[]): BlockContent[] {
  const children = phrasing(run)
  return children.length > 0 ? [{ type: 'paragraph', children }] : []
}

function block({ tag, children }: Element): BlockContent[] {
  if (tag === 'pre')
    return [{ type: 'code', value: textOf(children).replace(/^\n+/, '').trimEnd() }]
  if (tag === 'blockquote') return [{ type: 'blockquote', children: blocks(children) }]
  if (tag !== 'ul' && tag !== 'ol') return blocks(children)
  const items = children
    .map((item): ListItem => ({ type: 'listItem', spread: false, children: blocks([item]) }))
    .filter((item) => item.children.length > 0)
  return [{ type: 'list', ordered: tag === 'ol', spread: false, children: items }]
}
