import { Parser } from 'htmlparser2'

/** Text, or an element. A comment is an element with the tag `#comment`. */
export type Html = string | Element
export type Element = { tag: string; attrs: Attributes; children: Html[] }
export type Attributes = Record<string, string | undefined>

export const el = (tag: string, attrs: Attributes = {}, children: Html[] = []): Element => ({
  tag,
  attrs,
  children,
})

/** Tags that were never closed nest without end, and every walk of the tree recurses. */
const maxDepth = 100

export function parseHtml(html: string): Html[] {
  const root = el('')
  const open = [root]
  const parent = () => open[Math.min(open.length - 1, maxDepth)] ?? root
  new Parser({
    onopentag(tag, attrs) {
      const element = el(tag, attrs)
      parent().children.push(element)
      open.push(element)
    },
    onclosetag: () => void open.pop(),
    ontext: (text) => appendText(parent(), text),
    oncomment: (text) => void parent().children.push(el('#comment', { text: text.trim() })),
  }).end(html.replace(/\r\n?/g, '\n'))
  return root.children
}

export function appendText({ children }: Element, text: string): void {
  if (typeof children.at(-1) === 'string') children[children.length - 1] += text
  else children.push(text)
}

export const isElement = (node: Html | undefined): node is Element => typeof node === 'object'

export const hasTag = (node: Html | undefined, ...tags: string[]): boolean =>
  isElement(node) && tags.includes(node.tag)

export const hasClass = ({ attrs }: Element, name: string): boolean =>
  attrs.class?.includes(name) === true && attrs.class.split(/\s+/).includes(name)

/** White space or a comment. */
export const isBlank = (node: Html): boolean =>
  isElement(node) ? node.tag === '#comment' : node.trim() === ''

/** The text as it reads, with a line end for each `<br>`. */
export function textOf(node: Html | Html[] | undefined = ''): string {
  if (typeof node === 'string') return node
  if (Array.isArray(node)) return node.map((child) => textOf(child)).join('')
  return node.tag === 'br' ? '\n' : textOf(node.children)
}

/** The elements that pass, at any depth, in reading order. */
export function findAll(nodes: Html[], test: (element: Element) => boolean): Element[] {
  const found: Element[] = []
  const visit = (node: Html) => {
    if (!isElement(node)) return
    if (test(node)) found.push(node)
    node.children.forEach(visit)
  }
  nodes.forEach(visit)
  return found
}

export const findTag = (nodes: Html[], ...tags: string[]): Element | undefined =>
  findAll(nodes, ({ tag }) => tags.includes(tag))[0]

export const findClass = (nodes: Html[], name: string): Element | undefined =>
  findAll(nodes, (element) => hasClass(element, name))[0]

/** What takes an element's place: `[]` removes it, and `undefined` keeps it. */
export type Replacement = Html | Html[] | undefined

/** A new tree, with each element offered to `replace` after its children. */
export function rewrite(nodes: Html[], replace: (element: Element) => Replacement): Html[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node
    const element = el(node.tag, node.attrs, rewrite(node.children, replace))
    return replace(element) ?? element
  })
}

const blockTags = new Set(
  `address article aside audio blockquote caption center dd details div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hr iframe li main nav ol p pre section summary table
  tbody td tfoot th thead tr ul video #footnote #more`.split(/\s+/),
)

export const isBlock = (node: Html): boolean => isElement(node) && blockTags.has(node.tag)

export const holdsBlock = (node: Html): boolean =>
  isBlock(node) || (isElement(node) && node.children.some(holdsBlock))

/** The nodes with each run of inline content between blocks passed through `wrap`. */
export function mapInlineRuns<T>(
  nodes: Html[],
  wrap: (run: Html[]) => T[],
  block: (element: Element) => T[],
): T[] {
  const parts: T[][] = []
  let run: Html[] = []
  for (const node of nodes) {
    if (isElement(node) && holdsBlock(node)) {
      if (!run.every(isBlank)) parts.push(wrap(run))
      parts.push(block(node))
      run = []
    } else run.push(node)
  }
  if (!run.every(isBlank)) parts.push(wrap(run))
  return parts.flat()
}
