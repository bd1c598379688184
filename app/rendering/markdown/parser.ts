import createMarkdownIt, { type MarkdownIt, type Token } from 'markdown-it'
import definitionLists from 'markdown-it-deflist'
import footnotes from 'markdown-it-footnote'
import { limits } from '#app/content/limits.ts'
import { FileFault } from '../file-fault.ts'
import { alerts } from './alerts.ts'
import { githubExtensions } from './github.ts'

function createParser(): MarkdownIt {
  // The parser drops what lies deeper than its own limit, so that is set where ours is met first.
  const parser = createMarkdownIt({ html: true, linkify: true, maxNesting: limits.nesting + 2 })
  parser.core.ruler.after('block', 'nesting_limit', ({ tokens }) => {
    const tooDeep = tokens.find((token) => token.level > limits.nesting)
    if (tooDeep) throw nestedTooDeeply((tooDeep.map?.[0] ?? 0) + 1)
  })
  return parser.use(footnotes).use(definitionLists).use(githubExtensions).use(alerts)
}

const isHtml = ({ type, children }: Token): boolean =>
  type.startsWith('html_') || (children?.some(isHtml) ?? false)

/** `hasHtml` says whether any tag in the result was typed as HTML, and not made by the parser. */
export function toHtml(markdown: string, parser: MarkdownIt): { html: string; hasHtml: boolean } {
  const env = {}
  const tokens = parser.parse(markdown, env)
  return { html: parser.renderer.render(tokens, parser.options, env), hasHtml: tokens.some(isHtml) }
}

export function nestedTooDeeply(line?: number): FileFault {
  return new FileFault(`The text is nested deeper than the limit of ${limits.nesting}.`, line)
}

export const markdownParser = createParser()

/** MDX indents what is inside a component, so indentation does not make code there. */
export const mdxParser = createParser().disable('code')
