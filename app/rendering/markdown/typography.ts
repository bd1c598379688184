import type { MarkdownIt, StateCore, Token } from 'markdown-it'
import { headingId } from './headings.ts'

/** Curls quotes, and makes dashes and ellipses. `--flag` and `(c)` stay. */
export function smartPunctuation(parser: MarkdownIt): void {
  parser.set({ typographer: true }).disable('replacements')
  changeProse(parser, 'dashes', /--|\.\.\.|<(?:code|kbd|samp|tt)/, (text) =>
    text
      .replace(/(?<!-)---(?!-)/g, '—')
      .replace(/(?<=^|\s)--(?=\s|$)|(?<=[^\s<!-])--(?=[^\s>-])/g, '–')
      .replace(/(?<!\.)\.\.\.(?!\.)/g, '…'),
  )
}

/** GitHub's codes, such as `:tada:`. */
export function emoji(parser: MarkdownIt): void {
  changeProse(parser, 'emoji', /:[\w+-]+:/, (text) => {
    const { nameToEmoji }: typeof import('gemoji') = require('gemoji')
    return text.replace(/(?<!\d):([\w+-]+):|(?<=\d):([a-z][\w+-]*):/g, (code, any, lettered) =>
      Object.hasOwn(nameToEmoji, any ?? lettered) ? (nameToEmoji[any ?? lettered] ?? code) : code,
    )
  })
}

function changeProse(
  parser: MarkdownIt,
  name: string,
  sought: RegExp,
  change: (text: string) => string,
): void {
  parser.core.ruler.before('smartquotes', name, ({ tokens }: StateCore) => {
    tokens.forEach(({ type, content, children }, index) => {
      if (type !== 'inline' || !children || !sought.test(content)) return
      const typed = textOf(children)
      shieldLiterals(children)
      for (const child of children) if (child.type === 'text') child.content = change(child.content)

      // Links to a heading were made from its text as typed.
      const opening = tokens[index - 1]
      const needsId = opening?.type === 'heading_open' && !opening.attrGet('id')
      if (needsId && !/[{\ufdd0]/.test(typed) && typed !== textOf(children)) {
        opening.attrSet('id', headingId(typed))
      }
    })
  })
}

const textOf = (tokens: Token[]) =>
  tokens.map(({ type, content }) => (/^(?:text|code)/.test(type) ? content : '')).join('')

/** Gives addresses, and text in `<code>` and its like, the type that no later rule changes. */
function shieldLiterals(tokens: Token[]): void {
  let isLiteral = false
  for (const token of tokens) {
    const isEdge =
      token.type === 'html_inline'
        ? /^<\/?(?:code|kbd|samp|tt)\b/.test(token.content)
        : token.info === 'auto'
    if (isEdge) isLiteral = token.type === 'link_open' || /^<\w/.test(token.content)
    else if (isLiteral && token.type === 'text') token.type = 'text_special'
  }
}
