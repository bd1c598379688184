import type { MarkdownIt } from 'markdown-it'
import { formatSize } from '#app/content/limits.ts'
import { headingId } from '../markdown/headings.ts'
import { replaceInText } from '../maths/find.ts'
import type { Warn } from '../warning.ts'

/** `[[name#section|label]]`, or with `!` before it, an embed. */
export type WikiLink = {
  typed: string
  isEmbed: boolean
  /** Empty for a place in the same note. */
  name: string
  /** A heading, or a block's id after `^`. */
  section: string
  label: string
}

/** How many notes deep embeds may go, and how much text they may add to one post. */
export const embedLimits = { depth: 4, characters: 1024 * 1024 }

// `[[1]](url)` is an ordinary link, and `[[toc]]` a plugin's mark.
const wikiLinks = /(?<!\\)!?\[\[(?!toc\]\])[^[\]\n]{1,500}\]\](?!\()/gi

function parse(typed: string): WikiLink {
  // In a table, the bar is escaped.
  const [target = '', ...labels] = typed.replace(/^!?\[\[|\]\]$/g, '').split(/\\?\|/)
  const [name = '', ...sections] = target.split('#').map((part) => part.trim())
  const label = labels.join('|').trim()
  return { typed, isEmbed: typed.startsWith('!'), name, section: sections.at(-1) ?? '', label }
}

/** Replaces each link with the Markdown that `find` gives for it. An embedded note has several lines. */
export function replaceWikiLinks(
  markdown: string,
  parser: MarkdownIt,
  find: (link: WikiLink) => string | undefined,
  warn: Warn,
): string {
  let embedded = 0
  return replaceInText(markdown, parser, wikiLinks, ({ 0: typed, index }) => {
    const found = find(parse(typed))
    if (!found || !/[\n|]/.test(found)) return found
    const start = markdown.slice(markdown.lastIndexOf('\n', index) + 1, index)
    const isInTable = /^[ \t>]*\|/.test(start)
    if (!found.includes('\n')) return isInTable ? found.replace(/(?<!\\)\|/g, '\\|') : found

    embedded += found.length
    const isTooLong = embedded > embedLimits.characters
    if (isTooLong)
      warn('embed', `${typed} is over the limit of ${formatSize(embedLimits.characters)}`)
    if (isTooLong || isInTable || /^#+ /.test(start)) return find(parse(typed.slice(1)))
    const [container = ''] = /^(?:[ \t>]|(?:[-*+]|\d+[.)]) )*/.exec(start) ?? []
    const block = `${container === start ? '' : '\n'}${found}\n`
    return block.replaceAll('\n', `\n${container.replace(/[^>\t]/g, ' ')}`)
  })
}

/** The words of a link, as Markdown. */
export function wordsOf({ name, section, label, isEmbed }: WikiLink): string {
  if (label && !isEmbed) return label
  const parts = [name.replace(/^.*\/|\.md$/g, ''), section.startsWith('^') && name ? '' : section]
  return parts
    .filter(Boolean)
    .join(' › ')
    .replace(/[\\*_`<$~]/g, '\\$&')
}

export function linkTo(url: string, link: WikiLink): string {
  const { section } = link
  const id = section.startsWith('^') ? section.slice(1) : section && headingId(section)
  return `[${wordsOf(link)}](<${url}${id && `#${encodeURIComponent(id)}`}>)`
}

export const isShownFile = (name: string): boolean =>
  /\.(?:png|jpe?g|gif|webp|avif|svg|bmp|heic|tiff?|mp4|webm|mov|ogv|mp3|wav|m4a|ogg|flac)$/i.test(
    name,
  )

/** A picture, film or recording is shown, and any other file is linked to. */
export function fileAt(url: string, link: WikiLink): string {
  if (!link.isEmbed || !isShownFile(link.name)) return linkTo(url, { ...link, section: '' })
  // A label that is only a size, as `300` or `300x200`, describes nothing.
  return `![${link.label.replace(/^\d+(?:x\d+)?$/, '|$&')}](<${url}>)`
}

/** A path as the target of a link, in which `#` and `?` would end it. */
export const asUrl = (path: string): string => path.split('/').map(encodeURIComponent).join('/')
