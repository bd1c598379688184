// React's renderer is ready for anything, and spends most of its time on being so. This one knows
// only function components and plain elements, and writes the same HTML for them in half the time.

import { Fragment, type ReactElement, type ReactNode } from 'react'
import { HtmlBuffer } from './html-buffer.server.ts'

type Props = { children?: ReactNode } & Record<string, unknown>

const HEAD_TAGS = new Set(['link', 'meta', 'title'])
const VOID_TAGS = new Set(['br', 'hr', 'img', 'input', 'link', 'meta', 'source', 'wbr'])

const head = new HtmlBuffer()
const body = new HtmlBuffer()
let isAfterText = false

/**
 * The HTML of a tree, good until the next call. Call it from a component: the hooks of those in the
 * tree then work as its own, which on a server is all that they need.
 */
export function markupOf(tree: ReactNode): { head: Buffer; body: Buffer } {
  // A tree that threw has left its beginning behind.
  head.take()
  body.take()
  isAfterText = false
  write(tree, body)
  return { head: head.take(), body: body.take() }
}

function write(node: ReactNode, html: HtmlBuffer): void {
  if (node == null || node === '' || typeof node === 'boolean') return
  if (typeof node !== 'object') {
    // Hydration needs two texts to arrive as two.
    if (isAfterText) html.markup('<!-- -->')
    html.text(String(node))
    isAfterText = true
  } else if (Array.isArray(node)) {
    for (const child of node) write(child, html)
  } else {
    const { type, props } = node as ReactElement<Props>
    if (typeof type === 'string') writeElement(type, props, HEAD_TAGS.has(type) ? head : html)
    else if (type === Fragment) write(props.children, html)
    else if (typeof type === 'function') write((type as (props: Props) => ReactNode)(props), html)
    else throw new TypeError('Only function components and plain elements can be framed')
  }
}

function writeElement(tag: string, props: Props, html: HtmlBuffer): void {
  html.markup('<').markup(tag)
  for (const prop in props) {
    const value = attributeValue(prop, props[prop])
    if (value !== null)
      html.markup(' ').markup(attributeName(prop)).markup('="').text(value).markup('"')
  }
  html.markup('>')
  isAfterText = false
  write(props.children, html)
  isAfterText = false
  if (!VOID_TAGS.has(tag)) html.markup('</').markup(tag).markup('>')
}

const attributeName = (prop: string) =>
  prop === 'className' ? 'class' : prop === 'htmlFor' ? 'for' : prop

/** Null for a prop that gives no attribute. */
function attributeValue(prop: string, value: unknown): string | null {
  if (value == null || prop === 'children') return null
  if (typeof value === 'string') return value
  if (typeof value === 'function' || prop === 'suppressHydrationWarning') return null
  if (typeof value === 'boolean' && !prop.includes('-')) return value ? '' : null
  if (typeof value !== 'object') return String(value)

  const styles = Object.entries(value)
  if (prop !== 'style' || styles.some(([name]) => !name.startsWith('--'))) {
    throw new TypeError(`This value of ${prop} cannot be framed`)
  }
  return styles.map((style) => style.join(':')).join(';')
}
