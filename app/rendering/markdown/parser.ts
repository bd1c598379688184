import createMarkdownIt, { type MarkdownIt, type Token } from 'markdown-it'
import abbreviations from 'markdown-it-abbr'
import definitionLists from 'markdown-it-deflist'
import footnotes from 'markdown-it-footnote'
import { limits } from '#app/content/limits.ts'
import type { Syntax } from '../dialect.ts'
import { FileFault } from '../file-fault.ts'
import { alerts } from './alerts.ts'
import { fences } from './fences.ts'
import { githubExtensions } from './github.ts'
import { images } from './images.ts'
import { emoji, smartPunctuation } from './typography.ts'

function createParser(): MarkdownIt {
  // The parser drops what lies deeper than its own limit, so that is set where ours is met first.
  const parser = createMarkdownIt({ html: true, linkify: true, maxNesting: limits.nesting + 2 })
  parser.core.ruler.after('block', 'nesting_limit', ({ tokens }) => {
    const tooDeep = tokens.find((token) => token.level > limits.nesting)
    if (tooDeep) throw nestedTooDeeply((tooDeep.map?.[0] ?? 0) + 1)
  })
  return parser
    .use(footnotes)
    .use(definitionLists)
    .use(abbreviations)
    .use(githubExtensions)
    .use(alerts)
    .use(fences)
    .use(images)
}

const isHtml = ({ type, children }: Token): boolean =>
  type.startsWith('html_') || (children?.some(isHtml) ?? false)

/** `hasHtml` says whether any tag in the result was typed as HTML, and not made by the parser. */
export function toHtml(markdown: string, parser: MarkdownIt, isHtmlAlready = false) {
  if (isHtmlAlready) return { html: markdown, hasHtml: true }
  const env = {}
  const tokens = parser.parse(markdown, env)
  return { html: parser.renderer.render(tokens, parser.options, env), hasHtml: tokens.some(isHtml) }
}

export function nestedTooDeeply(line?: number): FileFault {
  return new FileFault(`The text is nested deeper than the limit of ${limits.nesting}.`, line)
}

export const markdownParser = createParser()

const parsers = new Map<string, MarkdownIt>()
const cjk = /[\u2e80-\ud7af\uff00-\uffef]/

/** A parser with only the rules that this text needs. */
export function parserFor(dialect: Syntax, text: string): MarkdownIt {
  const hasCjk = cjk.test(text)
  // MDX and HTML indent what is inside an element, so indentation does not make code there.
  const indents = dialect.mdx || dialect.html
  const key = [hasCjk, indents, dialect.lineBreaks, dialect.emoji, dialect.smartPunctuation].join()
  const known = parsers.get(key)
  if (known) return known

  const parser = createParser().set({ breaks: dialect.lineBreaks })
  if (hasCjk) parser.use(require('markdown-it-cjk-friendly').default)
  if (indents) parser.disable('code')
  if (dialect.emoji) parser.use(emoji)
  if (dialect.smartPunctuation) parser.use(smartPunctuation)
  parsers.set(key, parser)
  return parser
}
