import { slug } from 'github-slugger'
import { oneLine } from '#app/content/clean-text.ts'
import { plainText, unescapeHtml } from '#app/content/html-text.ts'
import type { Heading } from '#app/content/stored-shapes.ts'

const headingElements = /<h([1-6])\b([^>]*)>(.*?)<\/h\1>/gs
const otherIds = /<(?!h\d)[^<>]* id="([^"]+)"/g
const chosenId = / ?\{:?\s*#([\p{L}\p{N}][^\s{}"<>&]*)[^{}<]*\}\s*$/u

/** The id that GitHub would give a heading, which is what most old links expect. */
export const headingId = (text: string): string => slug(text).replace(/^_+/, '') || 'section'

/** An id is made from a formula's TeX, as it is by other generators. */
const typedText = (html: string, text: string): string =>
  html.includes('<math alttext')
    ? oneLine(plainText(html.replace(/<math alttext="([^"]*)".*?<\/math>/gs, '$1')))
    : text

/** Gives each heading an id and a link to itself. The page's title is its only `<h1>`. */
export function anchorHeadings(html: string): { html: string; headings: Heading[] } {
  const headings: Heading[] = []
  const taken = new Set(Array.from(html.matchAll(otherIds), ([, id]) => id))
  const repeats = new Map<string, number>()
  const outline: number[] = []
  const shift = html.includes('<h1') ? 1 : 0

  const anchored = html.replace(headingElements, (_, typedLevel, attributes, typed: string) => {
    const content = typed.replace(chosenId, '')
    const text = oneLine(plainText(content))
    if (!text && !content.includes('<')) return ''

    const ownId = / id="([^"]+)"/.exec(attributes)?.[1] ?? chosenId.exec(typed)?.[1]
    const wanted = ownId ? unescapeHtml(ownId) : headingId(typedText(content, text))
    let id = wanted
    while (taken.has(id)) {
      repeats.set(wanted, (repeats.get(wanted) ?? 0) + 1)
      id = `${wanted}-${repeats.get(wanted)}`
    }
    taken.add(id)

    const level = Math.min(6, Number(typedLevel) + shift)
    // Screen readers expect no level to be skipped, whichever size the author liked.
    while ((outline.at(-1) ?? 0) >= level) outline.pop()
    const depth = outline.push(level) + 1
    const spoken = depth < level ? ` aria-level="${depth}"` : ''
    if (text) headings.push({ id, text, level })
    const escaped = Bun.escapeHTML(id)
    const link = `<a class="heading-link" href="#${escaped}" aria-label="Link to this section"></a>`
    return `<h${level} id="${escaped}"${spoken}>${content}${link}</h${level}>`
  })
  return { html: anchored, headings }
}

/** Many posts begin by repeating their title, which the page already shows. */
export function withoutTitle(html: string, title: string, asTyped: (html: string) => string) {
  return html.replace(/^\s*<h([12])\b[^>]*>(.*?)<\/h\1>\s*/s, (heading, _, content) =>
    plainly(oneLine(plainText(asTyped(content)))) === plainly(title) ? '' : heading,
  )
}

const plainly = (title: string) =>
  title
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[–—]|-+/g, '-')
    .replaceAll('…', '...')

/** What a plugin would have replaced with a table of contents. The page has its own. */
export function withoutContentsMarker(html: string): string {
  return html.replace(
    /<p>\[\[?toc\]\]?<\/p>\n|<h([1-3])>(?:table of )?contents<\/h\1>\n(?=<h\1)/i,
    '',
  )
}
