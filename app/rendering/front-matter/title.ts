import { oneLine } from '#app/content/clean-text.ts'
import type { Dialect } from '../dialect.ts'
import { takeHeading } from '../markdown/inline-text.ts'
import type { Warn } from '../warning.ts'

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
