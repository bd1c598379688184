import { oneLine, withoutControls } from '#app/content/clean-text.ts'
import { plainText } from '#app/content/html-text.ts'
import type { Heading, Site } from '#app/content/stored-shapes.ts'
import type { Syntax } from '../dialect.ts'
import { translate } from '../templates/translate.ts'
import { collectWarnings, type Warning } from '../warning.ts'
import { excerptOf } from './excerpt.ts'
import { anchorHeadings, withoutContentsMarker, withoutTitle } from './headings.ts'
import { highlightBlocks } from './highlight.ts'
import { markdownParser, mdxParser, toHtml } from './parser.ts'
import { languageByScript, measureProse } from './prose.ts'
import { needsSanitizing, sanitize } from './sanitize.ts'

export type Manuscript = {
  markdown: string
  title: string
  /** The author's own summary, if there is one. */
  summary?: string
  siteLanguage: string
  siteLabels?: Site['labels']
  dialect: Syntax
}

export type Rendered = {
  /** Safe to show. Its references to files and other posts are still as the author typed them. */
  html: string
  headings: Heading[]
  excerpt: string
  words: string
  readingMinutes: number
  language?: string
  warnings: Warning[]
}

const excerptEnd = /<!--\s*(?:more|truncate|excerpt)\b[^>]{0,100}-->/i
const tableScroller = '<div class="table-scroll" tabindex="0" role="group" aria-label="Table">'

/** Markdown to HTML, and all that is derived from it. It touches neither the disk nor the database. */
export function render({ markdown, title, summary, siteLanguage, dialect }: Manuscript): Rendered {
  const [warnings, warn] = collectWarnings()
  const parser = dialect.mdx ? mdxParser : markdownParser
  const translated = translate(withoutControls(markdown), dialect, parser, warn)
  const { html: unsafe, hasHtml } = toHtml(translated, parser)
  const whole =
    hasHtml || needsSanitizing(unsafe) ? sanitize(unsafe, warn) : withoutControls(unsafe)
  const safe = withoutContentsMarker(withoutTitle(whole, title))

  const end = unsafe.search(excerptEnd)
  const chosen = end > 0 && excerptOf(sanitize(unsafe.slice(0, end), warn), true)
  const excerpt = summary ? oneLine(summary) : chosen || excerptOf(safe, false)

  const { html, headings } = anchorHeadings(safe)
  return {
    html: highlightBlocks(html)
      .replace(/<table\b/g, `${tableScroller}<table`)
      .replaceAll('</table>', '</table></div>'),
    headings,
    excerpt,
    ...measureProse(plainText(html)),
    language: languageByScript(`${title} ${excerpt}`, siteLanguage),
    warnings,
  }
}
