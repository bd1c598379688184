import {
  type Element,
  el,
  type Html,
  hasTag,
  isBlank,
  isElement,
  mapInlineRuns,
} from '../html/tree.ts'

const verbatim = ['pre', 'script', 'style', 'svg', 'math', 'textarea', 'video', 'audio', 'iframe']

/**
 * The classic editor stores no `<p>` or `<br>`: a blank line is one, and a line end the other.
 * `nested` says that this holds inside quotes, lists and tables too.
 */
export function addParagraphs(nodes: Html[], { nested }: { nested: boolean }): Html[] {
  return mapInlineRuns(nodes, paragraphs, (block) => [nested ? inside(block) : block])
}

function inside(block: Element): Element {
  if (hasTag(block, ...verbatim)) return block
  // One line in a list item or a cell needs no paragraph around it.
  const wrap = (run: Html[]) => {
    const parts = paragraphs(run)
    return parts.length === 1 ? parts.flatMap((part) => part.children) : parts
  }
  return el(
    block.tag,
    block.attrs,
    mapInlineRuns<Html>(block.children, wrap, (child) => [inside(child)]),
  )
}

const paragraphs = (run: Html[]) =>
  splitAtBlankLines(run).map((part) => el('p', {}, withBreaks(part)))

function splitAtBlankLines(run: Html[]): Html[][] {
  const parts: Html[][] = [[]]
  for (const node of run) {
    const [first, ...rest] = isElement(node) ? [node] : node.split(/\n[ \t]*\n\s*/)
    parts.at(-1)?.push(first ?? '')
    for (const text of rest) parts.push([text])
  }
  return parts.filter((part) => !part.every(isBlank))
}

function withBreaks(part: Html[]): Html[] {
  const start = part.findIndex((node) => !isBlank(node))
  const end = part.findLastIndex((node) => !isBlank(node))
  return part.flatMap((node, index, all) => {
    if (isElement(node)) return breaksInside(node)
    const trimmed = index <= start || hasTag(all[index - 1], 'br') ? node.trimStart() : node
    return lines(index >= end ? trimmed.trimEnd() : trimmed)
  })
}

function breaksInside(element: Element): Element {
  if (hasTag(element, ...verbatim)) return element
  const children = element.children.flatMap((node, index, all) => {
    if (isElement(node)) return breaksInside(node)
    return lines(hasTag(all[index - 1], 'br') ? node.replace(/^[ \t]*\n/, '') : node)
  })
  return el(element.tag, element.attrs, children)
}

const lines = (text: string): Html[] =>
  text.split('\n').flatMap((line, index) => (index > 0 ? [el('br'), line] : line))
