import { embedPage } from '../html/embeds.ts'
import {
  type Element,
  el,
  findAll,
  type Html,
  hasClass,
  hasTag,
  isElement,
  parseHtml,
  type Replacement,
  rewrite,
  textOf,
} from '../html/tree.ts'
import type { ImportReport } from '../report.ts'
import { field } from '../xml.ts'
import type { Library } from './library.ts'
import { addParagraphs } from './paragraphs.ts'
import { type Context, embedTag, expandShortcodes } from './shortcodes.ts'
import { metaValues } from './wxr.ts'

/** The post as WordPress showed it: what is stored still lacks embeds, shortcodes and paragraphs. */
export function bodyOf(item: Element, library: Library, report: ImportReport): Html[] {
  const context = { postId: field(item, 'wp:post_id'), library, report }
  const stored = withReusedBlocks(field(item, 'content:encoded'), library)
  const html = withEmbeds(expandShortcodes(stored, context))
  // Text between blocks is classic content, and every block has its own `<p>`.
  const isClassic = !html.includes('<!-- wp:')
  const body = rewrite(parseHtml(html), (element) =>
    element.tag === '#comment' ? comment(element, context) : undefined,
  )
  const shown = rewrite(addParagraphs(body, { nested: isClassic }), (element) =>
    block(element, library),
  )
  return [...shown, ...footnotes(item)]
}

function withReusedBlocks(html: string, library: Library, within: string[] = []): string {
  return html.replace(/<!-- wp:block \{[^>]*?"ref":(\d+)[^>]*?\/-->/g, (reference, id: string) => {
    // Patterns hold patterns, but rarely far down, and never themselves.
    const content = within.length < 3 && !within.includes(id) && library.blocks.get(id)
    return content ? withReusedBlocks(content, library, [...within, id]) : reference
  })
}

/** WordPress embeds an address that has a line or a paragraph to itself. */
function withEmbeds(html: string): string {
  const loneAddress =
    /<(pre|code|script|a)\b[^>]*>.*?<\/\1>|(?<=^|<p>|__wrapper">)[ \t]*(https?:\/\/[^\s<>"]+)[ \t]*(?=$|<\/p>|<\/div>)/gms
  return html.replace(loneAddress, (match, _, url?: string) => (url ? embedTag(url) : match))
}

/** A block that closes itself has no content: WordPress drew it anew on each request. */
function comment({ attrs: { text = '' } }: Element, { report }: Context): Replacement {
  if (/^more(\s|$)/.test(text)) return el('#more')
  const [, name, settings = ''] = /^wp:(\S+)(.*)\/$/s.exec(text) ?? []
  const url =
    /embed|video/.test(name ?? '') && /"(?:url|src)":("(?:[^"\\]|\\.)*")/.exec(settings)?.[1]
  const address = url && parseJson(url)
  if (typeof address === 'string') return embedPage(address)
  if (name && name !== 'footnotes') report.leftOut.add('dynamic block')
  return []
}

function block(element: Element, library: Library): Replacement {
  const { tag, attrs, children } = element
  if (attrs['data-embed']) return embedPage(attrs['data-embed'])

  // Attachment pages are not imported, so a link to one goes to its file.
  const attachment = tag === 'a' && attrs.href && library.shownAt(attrs.href)
  if (attachment) return el(tag, { ...attrs, href: attachment.url }, children)
  if (!attrs.class) return undefined

  if (hasClass(element, 'wp-block-file__button')) return [' ', element]
  if (hasClass(element, 'wp-block-file__embed')) return []
  if (hasClass(element, 'wp-block-verse')) return el('p', {}, verse(children))
  if (
    /\b(blocks-gallery-(grid|item)|wp-block-gallery)(\s|$)/.test(attrs.class) &&
    hasTag(element, 'ul', 'li')
  ) {
    return el('div', {}, children)
  }
  if (hasClass(element, 'wp-caption')) return el('figure', {}, children)
  if (hasClass(element, 'wp-caption-dt')) return children
  if (/\bwp-caption-(text|dd)\b/.test(attrs.class)) return el('figcaption', {}, children)

  const background =
    /\bwp-block-cover/.test(attrs.class) && /url\(['"]?([^'")]+)/.exec(attrs.style ?? '')?.[1]
  if (background && findAll(children, (inner) => inner.attrs.src === background).length === 0) {
    return el('div', {}, [el('p', {}, [el('img', { src: background })]), ...children])
  }
  return undefined
}

/** A poem keeps its lines and their indents, without becoming code. */
const verse = (nodes: Html[]): Html[] =>
  nodes.flatMap((node) => {
    if (isElement(node)) return el(node.tag, node.attrs, verse(node.children))
    const spaced = textOf(node).replace(/ {2,}/g, (spaces) => '\u00a0'.repeat(spaces.length))
    return spaced.split('\n').flatMap((line, index) => (index > 0 ? [el('br'), line] : line))
  })

/** The block editor keeps footnotes outside the body, in a custom field. */
function footnotes(item: Element): Html[] {
  const notes = parseJson(metaValues(item, 'footnotes')[0] ?? '')
  if (!Array.isArray(notes)) return []
  const items = notes.map((note) =>
    el('li', { id: `${note?.id}` }, parseHtml(`${note?.content ?? ''}`)),
  )
  return [el('ol', { class: 'footnotes' }, items)]
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
