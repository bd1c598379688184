import type { MarkdownIt } from 'markdown-it'
import { percentDecoded } from '#app/content/file-paths.ts'
import type { Syntax } from '../dialect.ts'
import { headingId } from '../markdown/headings.ts'
import { replaceInText } from '../maths/find.ts'
import type { Warn } from '../warning.ts'
import { fenceNamedCode, translatePlaceholders } from './pelican.ts'
import {
  asUrl,
  fileAt,
  isShownFile,
  linkTo,
  replaceWikiLinks,
  type WikiLink,
  wordsOf,
} from './wikilinks.ts'

// URLs and tags come first, so that nothing inside one is taken for a mark.
const marks =
  /\]\([^)\n]*\)|https?:\/\/\S+|<[^<>\n]*>|(?<![=\\])==(?![\s=])(.{1,2000}?)(?<![\s=])==/g
const blockIds = /(?<=^|[ \t])\^([a-z\d-]+)[ \t]*$/gim
const headingLinks = /(\]\((?:[^<():\s]{1,500}\.md#|#(?=[^()\s]*%20)))([^()\s]+)(?=\))/g

/** Rewrites the syntax of Obsidian and Pelican. What a `[[link]]` leads to is among the variables. */
export function translateNotes(
  text: string,
  dialect: Syntax,
  parser: MarkdownIt,
  warn: Warn,
): string {
  let markdown = fenceNamedCode(translatePlaceholders(text, parser), parser)
  if (markdown.includes('[[')) {
    const find = (link: WikiLink) =>
      dialect.variables[link.typed] ?? (dialect.notes ? unresolved(link) : undefined)
    markdown = replaceWikiLinks(markdown, parser, find, warn)
  }
  if (!dialect.notes) return markdown

  const replace = (pattern: RegExp, by: (match: string[]) => string | undefined) => {
    if (markdown.search(pattern) >= 0) markdown = replaceInText(markdown, parser, pattern, by)
  }
  if (markdown.includes('==')) replace(marks, ([, marked]) => marked && `<mark>${marked}</mark>`)
  replace(blockIds, ([, id]) => `<span id="${id}"></span>`)
  replace(headingLinks, ([, start, heading = '']) => start + headingId(percentDecoded(heading)))
  return markdown
}

/** A link that was typed away from the folder, where no other note can be looked up. */
function unresolved(link: WikiLink): string {
  if (!link.name) return linkTo('', link)
  return isShownFile(link.name) ? fileAt(asUrl(link.name), link) : wordsOf(link)
}
