import TurndownService from 'turndown'
import { tables, taskListItems } from 'turndown-plugin-gfm'

const meaningful =
  'h1,h2,h3,h4,h5,h6,a[href],b,strong,i,em,s,del,ul,ol,blockquote,code,pre,table,img'

const converter = new TurndownService({
  headingStyle: 'atx',
  codeBlockStyle: 'fenced',
  bulletListMarker: '-',
  emDelimiter: '*',
  hr: '---',
})
  .use([tables, taskListItems])
  .remove(['script', 'style', 'title'])
  .addRule('struck', { filter: ['del', 's'], replacement: (text) => `~~${text}~~` })
  .addRule('unreachable picture', {
    filter: (node) => node.nodeName === 'IMG' && !/^https?:/.test(node.getAttribute('src') ?? ''),
    replacement: () => '',
  })

// Text such as `<b>` or `$5 and $6` must stay text.
const escapeMarks = converter.escape.bind(converter)
converter.escape = (text) => escapeMarks(text).replace(/<(?=[a-z/!])|\$|&(?=#?\w+;)/gi, '\\$&')

/** Pasted HTML as Markdown. Nothing where it has no formatting, as code from an editor has none. */
export function toMarkdown(html: string): string | undefined {
  // A parsed document is inert: it runs no script and fetches no picture.
  const { body } = new DOMParser().parseFromString(html, 'text/html')
  spellOutStyles(body)
  if (!body.querySelector(meaningful)) return undefined
  for (const table of body.querySelectorAll('table')) giveHeading(table)
  for (const lone of body.querySelectorAll('li > p:only-child, :is(td, th) p')) {
    lone.replaceWith(...lone.childNodes, ' ')
  }
  for (const pre of body.querySelectorAll('pre:not(:has(> code))')) wrapContents(pre, 'code')
  return converter.turndown(body)
}

/** Google Docs wraps all in a `<b>` that is not bold, and marks words by their style alone. */
function spellOutStyles(body: HTMLElement): void {
  for (const element of body.querySelectorAll<HTMLElement>('b[style], :is(p, li) > span[style]')) {
    const { fontWeight, fontStyle } = element.style
    if (element.tagName === 'B') {
      if (fontWeight === 'normal') element.replaceWith(...element.childNodes)
      continue
    }
    if (/^(?:bold|[6-9]00)$/.test(fontWeight)) wrapContents(element, 'strong')
    if (fontStyle === 'italic') wrapContents(element, 'em')
  }
}

/** A Markdown table needs a heading row, which a spreadsheet does not mark. */
function giveHeading(table: HTMLTableElement): void {
  const [first] = table.rows
  if (!first) table.remove()
  else if (!table.tHead) table.createTHead().append(first)
}

function wrapContents(element: Element, tag: string): void {
  const wrapper = element.ownerDocument.createElement(tag)
  wrapper.append(...element.childNodes)
  element.append(wrapper)
}
