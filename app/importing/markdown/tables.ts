import type { AlignType, Table, TableRow } from 'mdast'
import {
  type Element,
  el,
  findAll,
  type Html,
  hasTag,
  holdsBlock,
  isBlank,
  isElement,
} from '../html/tree.ts'
import { phrasing, writable } from './inline.ts'

/** The table in GitHub's form, which needs a header row and plain cells, and has no caption. */
export function gridTable(table: Element): Table | undefined {
  const sections = ['thead', 'tbody', 'tfoot']
  const rows = contentOf(table).flatMap((part) =>
    hasTag(part, ...sections) ? contentOf(part) : part,
  )
  if (!rows.every((row) => hasTag(row, 'tr') && contentOf(row).every(isPlainCell))) return undefined

  const [head = [], ...body] = rows.map((row) => contentOf(row).filter(isElement))
  const hasHead = hasTag(contentOf(table)[0], 'thead') || head.every((cell) => cell.tag === 'th')
  if (!hasHead || head.length === 0 || body.some((row) => row.length > head.length))
    return undefined

  const bodyCell = (cell: Element) =>
    cell.tag === 'th' ? [el('strong', {}, inside(cell))] : inside(cell)
  return {
    type: 'table',
    align: head.map(alignment),
    children: [head.map(inside), ...body.map((row) => row.map(bodyCell))].map(tableRow),
  }
}

const contentOf = (node: Html) =>
  isElement(node) ? node.children.filter((n) => !isBlank(n) && !hasTag(n, 'colgroup')) : []

/** A cell's content, out of the one paragraph that some editors put around it. */
function inside(cell: Element): Html[] {
  const [only, ...rest] = contentOf(cell)
  return isElement(only) && only.tag === 'p' && rest.length === 0 ? only.children : cell.children
}

function isPlainCell(cell: Html): boolean {
  if (!isElement(cell) || !hasTag(cell, 'td', 'th')) return false
  if (Number(cell.attrs.colspan) > 1 || Number(cell.attrs.rowspan) > 1) return false
  // A bar ends the cell even inside a tag, where it cannot be escaped.
  const hasBar = ({ attrs }: Element) => Object.values(attrs).some((value) => value?.includes('|'))
  return !inside(cell).some(holdsBlock) && findAll(cell.children, hasBar).length === 0
}

function alignment({ attrs }: Element): AlignType {
  const hints = `align:${attrs.align} ${attrs.style} ${attrs.class}`
  return (/align[:-]\s*(left|center|right)/.exec(hints)?.[1] as AlignType) ?? null
}

const tableRow = (cells: Html[][]): TableRow => ({
  type: 'tableRow',
  children: cells.map((cell) => ({ type: 'tableCell', children: writable(phrasing(cell), true) })),
})
