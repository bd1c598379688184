import { isBlock, parseHtml, rewrite, textOf } from './tree.ts'

const formatting =
  'a|abbr|b|br|cite|code|del|em|font|i|ins|kbd|mark|q|s|small|span|strike|strong|sub|sup|tt|u'
const strayBracket = new RegExp(`<(?!/?(?:${formatting})(?:\\s[^<>]*)?/?>)`, 'g')

/** A title or name without its formatting. Any other tag is meant as text, as in `Vec<T>`. */
export const plainTitle = (html: string): string => plainText(html.replace(strayBracket, '&lt;'))

/** The words of some HTML, on one line. */
export function plainText(html: string): string {
  const spaced = /[<&]/.test(html)
    ? rewrite(parseHtml(html), (element) => {
        if (element.tag === 'script' || element.tag === 'style') return []
        return isBlock(element) ? [' ', element, ' '] : undefined
      })
    : html
  return textOf(spaced)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
}
