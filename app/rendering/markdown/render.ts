import { oneLine, withoutControls } from '#app/content/clean-text.ts'
import { plainText } from '#app/content/html-text.ts'
import type { Heading, Site } from '#app/content/stored-shapes.ts'
import { type Complain, complaints } from '../complaints.ts'
import type { Syntax } from '../dialect.ts'
import { asTyped } from '../maths/lift.ts'
import { typeset } from '../maths/typeset.ts'
import { translate } from '../templates/translate.ts'
import { collectWarnings, type Warning } from '../warning.ts'
import { excerptOf } from './excerpt.ts'
import { anchorHeadings, withoutContentsMarker, withoutTitle } from './headings.ts'
import { highlightBlocks } from './highlight.ts'
import { withMathsAsText } from './inline-text.ts'
import { parserFor, toHtml } from './parser.ts'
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
  const parser = parserFor(dialect, markdown)
  const { text, formulas } = translate(withoutControls(markdown), dialect, parser, warn)
  const { html: unsafe, hasHtml } = toHtml(text, parser, dialect.html)
  const whole =
    hasHtml || needsSanitizing(unsafe) ? sanitize(unsafe, warn) : withoutControls(unsafe)
  const body = withoutTitle(whole, title, (heading) => asTyped(heading, formulas))
  const safe = typeset(withoutContentsMarker(body), formulas, complaints('maths', markdown, warn))

  const end = unsafe.search(excerptEnd)
  const opening = end > 0 && typeset(sanitize(unsafe.slice(0, end), warn), formulas, () => {})
  const chosen = opening && excerptOf(opening, true)
  const excerpt = summary ? oneLine(withMathsAsText(summary)) : chosen || excerptOf(safe, false)

  if (safe.includes('![')) reportStrayPictures(safe, complaints('syntax', markdown, warn))

  const { html, headings } = anchorHeadings(safe)
  const shown = highlightBlocks(html, complaints('diagram', markdown, warn))
  return {
    html: shown
      .replace(/<table\b/g, `${tableScroller}<table`)
      .replaceAll('</table>', '</table></div>'),
    headings,
    excerpt,
    ...measureProse(plainText(html)),
    language: languageByScript(`${title} ${excerpt}`, siteLanguage),
    warnings,
  }
}

function reportStrayPictures(html: string, complain: Complain): void {
  const prose = plainText(html.replace(/<(pre|code)\b.*?<\/\1>/gs, ''))
  for (const [typed] of prose.matchAll(/!\[[^[\]\n]{0,200}\]\([^)\n]{0,200}\)?/g)) {
    complain(typed, 'Not read as a picture')
  }
}
