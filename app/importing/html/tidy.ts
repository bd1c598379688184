import type { Tally } from '../report.ts'
import { embedFrame, embedPage } from './embeds.ts'
import {
  type Element,
  el,
  findAll,
  findTag,
  type Html,
  hasTag,
  holdsBlock,
  isBlank,
  isBlock,
  mapInlineRuns,
  type Replacement,
  rewrite,
  textOf,
} from './tree.ts'

const synonyms: Record<string, string> = {
  b: 'strong',
  i: 'em',
  s: 'del',
  strike: 'del',
  tt: 'code',
  acronym: 'abbr',
  xmp: 'pre',
  textarea: 'pre',
  menu: 'ul',
  option: 'p',
  legend: 'p',
}
const layout = 'article aside center fieldset footer form header main nav section'.split(' ')

/** Reduces any editor's HTML to the elements that carry meaning, each in one spelling. */
export function tidy(nodes: Html[], leftOut: Tally): Html[] {
  return rewrite(nodes, (original) => {
    const tag = Object.hasOwn(synonyms, original.tag) ? synonyms[original.tag] : undefined
    const element = tag ? el(tag, original.attrs, original.children) : original
    if (element.tag === 'script' || element.tag === 'style') {
      const gist = /^(.*gist\.github\.com\/.+)\.js\b/.exec(element.attrs.src ?? '')?.[1]
      if (!gist) leftOut.add(element.tag === 'script' ? 'script' : 'style sheet')
      return gist ? embedPage(gist) : []
    }
    if (holdsBlock(element) && !isBlock(element) && element.tag !== 'object') return spread(element)
    return tidyElement(element) ?? element
  })
}

function tidyElement(element: Element): Replacement {
  const { tag, attrs, children } = element
  if (layout.includes(tag)) return el('div', {}, children)
  switch (tag) {
    case '#comment':
    case 'head':
    case 'template':
      return []
    case 'span':
    case 'font':
      return styled(element)
    case 'strong':
      // Google Docs wraps whatever is copied from it in a `<b>` that is not bold.
      return /font-weight:\s*(normal|400)/.test(attrs.style ?? '') ? children : undefined
    case 'a':
      return /^\s*(?!javascript:)\S/i.test(attrs.href ?? '') || attrs.id ? undefined : children
    case 'code':
      // Lines of code with no `<pre>` around them, as the classic editor's button makes.
      return findTag(children, 'br') && textOf(children).trim().includes('\n')
        ? el('pre', {}, [element])
        : undefined
    case 'pre':
      return el(
        tag,
        attrs,
        rewrite(children, (inner) => (inner.tag === 'pre' ? inner.children : undefined)),
      )
    case 'noscript':
      // A second copy of an image that a script loads.
      return isBlank(textOf(children)) ? [] : children
    case 'img':
      return image(element)
    case 'picture':
      return findTag(children, 'img') ?? []
    case 'audio':
    case 'video':
      return player(element)
    case 'iframe':
    case 'embed':
    case 'object': {
      const address = (attrs['data-src'] ?? attrs.src ?? attrs.data)?.trim()
      if (address) return embedFrame(address, attrs.title)
      return tag === 'object' ? children : []
    }
    case 'figure':
      return figure(element)
  }
  return undefined
}

/** `<a><h2>…</h2><p>…</p></a>` has no Markdown form, but each block can have its own link. */
function spread(inline: Element): Html[] {
  const wrap = (run: Html[]): Html[] => {
    const wrapped = el(inline.tag, inline.attrs, run)
    return [tidyElement(wrapped) ?? wrapped].flat()
  }
  const within = (nodes: Html[]): Html[] =>
    mapInlineRuns(nodes, wrap, (block) => [
      hasTag(block, 'pre', 'audio', 'video')
        ? block
        : el(block.tag, block.attrs, within(block.children)),
    ])
  return within(inline.children)
}

const styles: [RegExp, string][] = [
  [/font-weight:\s*(bold|[6-9]00)/, 'strong'],
  [/font-style:\s*italic/, 'em'],
  [/line-through/, 'del'],
  [/text-decoration:\s*underline/, 'u'],
]

function styled({ attrs: { style = '' }, children }: Element): Html[] {
  return styles.reduce(
    (inner, [rule, tag]) => (rule.test(style) ? [el(tag, {}, inner)] : inner),
    children,
  )
}

function image({ attrs }: Element): Replacement {
  if (/\b(emoji|wp-smiley)\b/.test(attrs.class ?? '') && attrs.alt) return attrs.alt
  // Lazy-loading plugins keep a placeholder in `src`.
  const src = (attrs['data-lazy-src'] || attrs['data-src'] || attrs.src)?.trim()
  return src ? el('img', { src, alt: attrs.alt ?? '', title: attrs.title || undefined }) : []
}

function player({ tag, attrs, children }: Element): Replacement {
  const sources = findAll(children, (child) => hasTag(child, 'source', 'track'))
  if (!attrs.src && sources.length === 0) return children
  const { src, poster, loop, muted } = attrs
  return el(tag, { src, poster: poster || undefined, controls: '', loop, muted }, sources)
}

/** A figure is worth its HTML only for the sake of its caption. */
function figure({ children }: Element): Element {
  const content = children.filter((child) => !isEmptyCaption(child))
  return el(content.some((child) => hasTag(child, 'figcaption')) ? 'figure' : 'div', {}, content)
}

const isEmptyCaption = (node: Html) =>
  hasTag(node, 'figcaption') && isBlank(textOf(node)) && !findTag([node], 'img')
