import { Parser } from 'htmlparser2'
import type { ExportFile } from './export-file.ts'
import { openTag } from './html/to-html.ts'
import { appendText, type Element, el, type Html, isElement } from './html/tree.ts'

/** `record` is the tag that errors count. `isField` tells the format's own tags from a body's HTML. */
type Format = { root: string; record: string; isField: (tag: string) => boolean }

/**
 * Each child of an export's root, one at a time. The parser forgives the stray ampersands of real
 * exports, and knows no DTD, so a declared entity stays as it is written.
 */
export async function* childrenOf(file: ExportFile, format: Format): AsyncGenerator<Element> {
  const { root, record } = format
  const isField = (node: Html) => isElement(node) && format.isField(node.tag)
  const ready: Element[] = []
  const open: Element[] = []
  let place = 'before' as 'before' | 'within' | 'after'
  let records = 0
  const damaged = () =>
    file.fault(
      `is damaged: a tag is not closed in or after ${record} ${records}. Export the blog again.`,
    )

  const parser = new Parser(
    {
      onopentag(tag, attrs) {
        if (place !== 'within') {
          if (tag === root) place = 'within'
          return
        }
        if (tag === record && open.length > 0) throw damaged()
        if (tag === record) records++
        const element = el(tag, attrs)
        open.at(-1)?.children.push(element)
        open.push(element)
      },
      ontext(text) {
        const parent = open.at(-1)
        if (parent) appendText(parent, text)
      },
      onclosetag(tag, implied) {
        const element = open.pop()
        // A field left open would swallow those after it, the password among them.
        if (element && implied && element.children.some(isField)) throw damaged()
        if (element && open.length === 0) ready.push(element)
        if (!element && tag === root) place = 'after'
      },
    },
    { xmlMode: true },
  )

  for await (const piece of file.pieces()) {
    parser.write(piece)
    yield* ready.splice(0)
  }
  if (place !== 'after') {
    throw file.fault(
      `is cut off: it ends in or after ${record} ${records}, before </${root}>. Export the blog again.`,
    )
  }
}

export const entries = (parent: Element, tag: string): Element[] =>
  parent.children.filter(isElement).filter((child) => child.tag === tag)

/** An element's text. Markup that a careless exporter left unescaped is part of it. */
export const contentOf = (element?: Element): string =>
  (element?.children ?? []).map(source).join('').trim()

const source = (node: Html): string =>
  isElement(node)
    ? `${openTag(node, true)}${node.children.map(source).join('')}${node.tag === 'br' ? '' : `</${node.tag}>`}`
    : node

export const field = (parent: Element, tag: string): string =>
  contentOf(
    parent.children.find((child): child is Element => isElement(child) && child.tag === tag),
  )
