import type { MarkdownIt } from 'markdown-it'
import type { Syntax } from '../dialect.ts'
import type { Warn } from '../warning.ts'
import { translateAdmonitions, withoutAttributeLists } from './extensions.ts'
import { hasMdxImports, translateMdx } from './mdx.ts'
import { translateTags } from './tags.ts'

/** Rewrites what a generator added to Markdown as plain Markdown and HTML. Nothing is ever run. */
export function translate(text: string, dialect: Syntax, parser: MarkdownIt, warn: Warn): string {
  let markdown = text
  if (dialect.templates && /\{[{%]|#\}/.test(markdown)) {
    markdown = translateTags(markdown, parser, dialect, warn)
  }
  if (dialect.mdx || hasMdxImports(markdown, parser)) {
    markdown = translateMdx(markdown, parser, dialect.variables, warn)
  }
  if (markdown.includes(':::')) markdown = translateAdmonitions(markdown, parser)
  if (markdown.includes('{:')) markdown = withoutAttributeLists(markdown, parser)
  return markdown
}
