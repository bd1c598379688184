import type { MarkdownIt } from 'markdown-it'
import { openAlert } from '../markdown/alerts.ts'
import { replaceInProse } from './code-mask.ts'

const fences = /^([ \t]*):{3,} ?(?:([a-z]+)(?:\[(.*)\]|[ \t]+(.*))?(?:\{.*\})?)?[ \t]*$/gim

/** The `:::tip Title` blocks of Docusaurus and Astro. */
export function translateAdmonitions(markdown: string, parser: MarkdownIt): string {
  let open = 0
  return replaceInProse(markdown, parser, fences, ([, indent, name, label, title]) => {
    if (!name && open === 0) return undefined
    open += name ? 1 : -1
    return `\n${indent}${name ? openAlert(name, label ?? title) : '</div>'}\n`
  })
}

const markdownBoxes = /^ {0,3}<\w+ [^<>\n]*\bmarkdown=["']?(?:1|block)\b[^<>\n]*>/gm

/** kramdown reads Markdown in an element that asks for it, and CommonMark after a blank line. */
export function openMarkdownBoxes(markdown: string, parser: MarkdownIt): string {
  return replaceInProse(markdown, parser, markdownBoxes, ([tag]) => `${tag}\n\n`)
}

const quotes = /^((?:>.*\n)+)(\{: ?\.(?:prompt|block)-(\w+) ?\})?/gm

/** Chirpy and al-folio make a callout of a quote by its class. */
export function translatePrompts(markdown: string, parser: MarkdownIt): string {
  return replaceInProse(
    markdown,
    parser,
    quotes,
    ([, quote = '', , kind]) => kind && `> [!${kind}]\n${quote}`.replace(/\n> ?#+ /, ' '),
  )
}

const attributeLists =
  /^\{ #[\w-]+\}$|^[*-] .*\n\{: ?toc ?\}|^\{::comment\}[\s\S]*?\{:\/(?:comment)?\}|\{:(?: ?[.:]| ?[\w-]+=| ?toc)[^{}\n]*\}|(?<=\))\{ ?(?:\.[a-z]|[\w-]+=)[^{}\n]*\}| ?\{ ?data-toc-label=.{0,500}\} *$/gm

export const mayHoldAttributeLists = /\{:|\)\{|\{ #|\{ ?data-toc/

/** Lists such as kramdown's `{: .class}` style a theme that is gone, and a page has its own contents. */
export function withoutAttributeLists(markdown: string, parser: MarkdownIt): string {
  return replaceInProse(markdown, parser, attributeLists, ({ 0: list, index, input }) => {
    // Digital Garden's id of a block.
    if (list.startsWith('{ #')) return `<span id="${list.slice(3, -1)}"></span>`
    // Without a colon, only a link or a picture has one.
    const isCode =
      /^\{ ?(?![ :]|data-toc)/.test(list) &&
      !/\]\([^()]*\)$/.test(input.slice(Math.max(0, index - 500), index))
    if (isCode) return undefined
    // Chirpy's name for the code above.
    const file = /^\{: ?file=["']([^"'`]+)/.exec(list)?.[1]
    if (file) return `\`${file}\``
    const id = /data-toc/.test(list) && / #[\w-]+/.exec(list)?.[0]
    return id ? ` {${id.trim()}}` : ''
  })
}

const looseTargets =
  /(!?)\[([^[\]\n]{0,500})\]\(([^\s<>"()][^\n<>"()]{0,500}?(?:\(\d+\))?\.[a-z]\w{1,4})( +"[^"\n]*")?(?: +=(\d*)x(\d*))?\)(?=\{:?[^{}\n]*?\b(?:w|width)=["']?(\d+)(?:px)?["' }]|)/gi

export const mayHoldLooseTargets = /\]\([^\s()"]+ [^"]|\)\{/

/** A file's name with bare spaces in it, and a picture's width as `=100x` or `{: width="100"}`. */
export function translateLooseTargets(markdown: string, parser: MarkdownIt): string {
  return replaceInProse(markdown, parser, looseTargets, (match) => {
    const [, bang, text, path = '', title = '', typedWidth, height, listedWidth] = match
    const width = bang && (typedWidth || listedWidth)
    if (!width && typedWidth === undefined && !path.includes(' ')) return undefined
    const size = width ? `\\|${width}${height ? `x${height}` : ''}` : ''
    return `${bang}[${text}${size}](<${path}>${title})`
  })
}

const jsxStyles = /(?<=<[a-z][^<>]{0,500})\sstyle=\{\{[^{}]*\}\}/g

/** Gatsby and Next.js read `.md` as MDX, where `style={{…}}` is an attribute and no template. */
export function withoutJsxStyles(markdown: string, parser: MarkdownIt): string {
  return replaceInProse(markdown, parser, jsxStyles, () => '')
}
