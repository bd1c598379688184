import { FolioError } from '#app/folio-error.ts'
import {
  type Element,
  el,
  findClass,
  findTag,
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
import { cardHtml } from './cards.ts'
import { lexicalHtml } from './lexical.ts'
import { mobiledocHtml } from './mobiledoc.ts'
import { asRow, asText, type Row } from './rows.ts'

/** Ghost exports each post as HTML too, but a file made for its importer may have only the source. */
export function storedHtml(row: Row): string {
  if (asText(row.html).trim()) return asText(row.html)
  try {
    if (row.lexical) return lexicalHtml(parsed(row.lexical))
    if (row.mobiledoc) return mobiledocHtml(parsed(row.mobiledoc))
  } catch {
    throw new FolioError(
      `The post “${asText(row.slug)}” has no HTML, and its source is damaged. Export the blog again.`,
    )
  }
  return cardHtml('markdown', row)
}

const parsed = (source: unknown) => asRow(typeof source === 'string' ? JSON.parse(source) : source)

/** Ghost 4 and later write a placeholder for the site's own address. */
export const withoutSiteUrl = (text: string): string => text.replace(/__GHOST_URL__\/?/g, '/')

const gatedSection = /<!--\s*kg-gated-block:begin(.*?)-->.*?(?:<!--\s*kg-gated-block:end\s*-->|$)/gs

export function bodyOf(row: Row, isPublic: boolean, report: ImportReport): Html[] {
  // A public post can hold a section that only members see.
  const html = storedHtml(row).replace(gatedSection, (section, audience: string) => {
    if (!isPublic || /nonMember:["']?true/.test(audience)) return section
    report.leftOut.add('members-only section')
    return ''
  })
  return rewrite(resolveSiteUrl(parseHtml(html)), (element) => card(element, report))
}

function resolveSiteUrl(nodes: Html[], inCode = false): Html[] {
  return nodes.map((node) => {
    if (!isElement(node)) return inCode ? node : withoutSiteUrl(node)
    const attrs = Object.entries(node.attrs).map(([name, value = '']) => [
      name,
      withoutSiteUrl(value),
    ])
    return el(
      node.tag,
      Object.fromEntries(attrs),
      resolveSiteUrl(node.children, inCode || hasTag(node, 'code', 'pre')),
    )
  })
}

/** A card's HTML is mostly the controls of Ghost's own scripts. This keeps what the author put in. */
function card(element: Element, report: ImportReport): Replacement {
  const { attrs, children } = element
  if (!attrs.class?.includes('kg-')) return undefined
  const is = (name: string) => hasClass(element, `kg-${name}`)
  const part = (name: string) => findClass(children, `kg-${name}`)?.children ?? []
  const caption = children.filter((child) => hasTag(child, 'figcaption'))

  if (is('callout-card'))
    return el('blockquote', {}, [...part('callout-emoji'), ' ', ...part('callout-text')])
  if (is('toggle-card')) {
    return el('details', {}, [
      el('summary', {}, [textOf(part('toggle-heading-text'))]),
      ...part('toggle-content'),
    ])
  }
  if (is('bookmark-card')) {
    const byline = [part('bookmark-author'), part('bookmark-publisher')].map((name) =>
      textOf(name).trim(),
    )
    const lines = [part('bookmark-description'), [byline.filter(Boolean).join(' · ')]]
    return linkCard(element, part('bookmark-title'), lines, caption)
  }
  if (is('file-card')) {
    const facts = [...part('file-card-filename'), ' ', ...part('file-card-filesize')]
    return linkCard(element, part('file-card-title'), [part('file-card-caption'), facts], caption)
  }
  if (is('audio-card')) {
    return el('figure', {}, [
      findTag(children, 'audio') ?? '',
      el('figcaption', {}, part('audio-title')),
    ])
  }
  if (is('video-card')) {
    const video = findTag(children, 'video') ?? el('video')
    // The `poster` attribute holds a transparent spacer.
    const poster =
      attrs['data-kg-custom-thumbnail'] ||
      attrs['data-kg-thumbnail'] ||
      /url\(['"]?([^'")]+)/.exec(video.attrs.style ?? '')?.[1]
    return el('figure', {}, [el('video', { ...video.attrs, poster }, video.children), ...caption])
  }
  if (is('product-card-rating')) return el('p', {}, children)
  if (is('product-card-rating-star')) return is('product-card-rating-active') ? '★' : '☆'
  if (is('signup-card')) {
    report.leftOut.add('form')
    return []
  }
  if (is('header-card') && attrs['data-kg-background-image']) {
    return el('div', {}, [
      el('p', {}, [el('img', { src: attrs['data-kg-background-image'] })]),
      ...children,
    ])
  }
  return undefined
}

function linkCard(card: Element, title: Html[], lines: Html[][], caption: Html[]): Element {
  const href = findTag(card.children, 'a')?.attrs.href ?? ''
  const link = el('a', { href }, textOf(title).trim() ? title : [href])
  const below = lines.filter((line) => textOf(line).trim()).flatMap((line) => [el('br'), ...line])
  return el('figure', {}, [el('blockquote', {}, [el('p', {}, [link, ...below])]), ...caption])
}
