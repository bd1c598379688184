import { oneLine } from '#app/content/clean-text.ts'
import type { Dialect } from '../dialect.ts'
import { takeHeading, withMathsAsText } from '../markdown/inline-text.ts'
import { markdownParser } from '../markdown/parser.ts'
import type { Warn } from '../warning.ts'

/** A title is only text, so its maths is spelt out, as in an excerpt. */
export function shownTitle(typed: string, { titleEntities }: Dialect): string {
  const title = /\$|\\\(/.test(typed) ? oneLine(withMathsAsText(typed)) : typed
  return titleEntities
    ? oneLine(title.replace(/&#?\w+;/g, markdownParser.utils.unescapeAll))
    : title
}

/** The title of a text whose front matter has none, and the Markdown that remains. */
export function findTitle(body: string, fileName: string, dialect: Dialect, warn: Warn) {
  // A note is called what its file is, and its headings are only those of its sections.
  if (dialect.notes && !/^\s*# /.test(body)) return { title: fileName, rest: body }
  const heading = takeHeading(body)
  if (heading) return heading
  warn('untitled')
  return { title: titleFromName(fileName), rest: body }
}

function titleFromName(name: string): string {
  const words = oneLine(name.replace(/[-_]+/g, /^[\d-]+$/.test(name) ? '-' : ' '))
  return words.charAt(0).toUpperCase() + words.slice(1) || name
}
