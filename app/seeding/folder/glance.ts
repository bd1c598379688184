import { decodeText } from '#app/rendering/decode.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { readFileName } from '#app/rendering/front-matter/file-name.ts'
import { publishedKeys } from '#app/rendering/front-matter/post-dates.ts'
import { type Entry, peek } from './folder.ts'

// What a file is has to be settled on every seed, before any is known to have changed.
// A glance at its text is enough for that, and costs a fraction of parsing its front matter.

export type Glance = {
  hasFrontMatter: boolean
  hasDate: boolean
  /** Whether it calls itself a page. */
  isPage: boolean
  /** Whether its front matter has a key with a value that begins so. Both are patterns. */
  says(key: string, value: string): boolean
  head: string
  body: string
}

const frontMatter =
  /^\s*(?:<!--.*?-->\s*)?(?:([-+;]{3,}).*?\n\1|(?:\{\s*"|title\s*:|(?:import [^\n]*\n+)*export const ).*?(?:\n\n|\n-{3}|$))/is
const dateKeys = publishedKeys.map((key) => key.replace(/[A-Z]/g, '[ _-]?$&')).join('|')

export function glanceAt(file: Entry | undefined): Glance {
  const text = file ? textOf(file) : ''
  const [head = ''] = frontMatter.exec(text) ?? []
  const says = (key: string, value: string) =>
    new RegExp(String.raw`(?:^|[{,])\s*["']?(?:${key})["']?\s*[:=]\s*["']?(?:${value})`, 'im').test(
      head,
    )
  return {
    hasFrontMatter: head !== '',
    hasDate: !!readFileName(file?.path ?? '', '').date || says(dateKeys, String.raw`.*\d{4}`),
    isPage: says('type|layout', String.raw`page["']?\s*(?:$|[,}#])`),
    says,
    head,
    body: text.slice(head.length),
  }
}

/** A file that cannot be read is reported if it is opened as a post. */
function textOf(file: Entry): string {
  try {
    return decodeText(peek(file)).text
  } catch (error) {
    if (error instanceof FileFault) return ''
    throw error
  }
}
