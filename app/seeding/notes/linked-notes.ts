import { posix } from 'node:path'
import { looksLikeFile } from '#app/content/file-paths.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { markdownParser } from '#app/rendering/markdown/parser.ts'
import type { Manuscript } from '#app/rendering/markdown/render.ts'
import { replaceInText } from '#app/rendering/maths/find.ts'
import { targetStamp } from '#app/rendering/media/target.ts'
import { sectionOf } from '#app/rendering/notes/sections.ts'
import {
  asUrl,
  embedLimits,
  fileAt,
  isShownFile,
  linkTo,
  replaceWikiLinks,
  type WikiLink,
  wordsOf,
} from '#app/rendering/notes/wikilinks.ts'
import { collectWarnings, type Warning } from '#app/rendering/warning.ts'
import type { Blog } from '../folder/blog.ts'
import type { Plan } from '../plan/plan.ts'
import { readFile } from '../read-file.ts'
import { noteReference } from '../resolve.ts'

export type LinkedNotes = {
  /** The Markdown that stands for each `[[link]]`, under the link as typed. */
  variables: Record<string, string>
  /** What the post has to be made again for, as in its manifest. */
  references: [path: string, stamp: string][]
  warnings: Warning[]
}

/** In place of the name of a note that is not public, which is as good as its title and its slug. */
const withheld = '\\[…\\]'
const relativeUrls = /\]\(<?(?![a-z][\w+.-]*:|[/#<)])/gi
const footnoteLabels = /\[\^(?=[^\]\s]+\])/g

/** Gives the function that looks up what a post's `[[links]]` and `![[embeds]]` stand for. */
export function noteLinker(blog: Blog, plan: Plan) {
  const files = new Map(plan.posts.map(({ file }) => [file.path, file]))
  const texts = new Map<string, string | undefined>()
  const textOf = (source: string) =>
    texts.getOrInsertComputed(source, () => {
      const file = files.get(source)
      try {
        return file && readFile(blog, file)?.manuscript.markdown
      } catch (error) {
        if (error instanceof FileFault) return undefined
        throw error
      }
    })

  return ({ markdown, dialect }: Manuscript, host: string): LinkedNotes => {
    if (!markdown.includes('[[')) return { variables: {}, references: [], warnings: [] }
    const [warnings, warn] = collectWarnings()
    const references = new Map<string, string>()
    const quotes = new Map<string, string | undefined>()
    const urlOf = (path: string) => `./${asUrl(posix.relative(posix.dirname(host), path))}`

    // Always on behalf of the host, since it is the host's readers who would see the note.
    function lookUp(name: string, note: string, isEmbed: boolean) {
      const reference = noteReference(name, note, isEmbed)
      const target = plan.resolve(reference, host)
      references.set(reference, targetStamp(target))
      return target
    }

    /** `trail` holds the embeds that led to `note`, in which the link stands. */
    function markdownFor(link: WikiLink, note: string, trail: string[]): string | undefined {
      if (!link.name && !dialect.notes) return undefined
      if (dialect.notes && /^https?:\/\/[^\s<>]+$/.test(link.name)) return linkTo(link.name, link)
      const name = link.name || posix.basename(note)
      const target = link.name
        ? lookUp(name, note, false)
        : ({ kind: 'post', source: note } as const)
      // Outside a vault, brackets may be only text, and must not publish a file that they happen to name.
      const isSure = dialect.notes || (link.isEmbed && isShownFile(name))
      if (!isSure && target.kind !== 'post' && target.kind !== 'missing-post') return undefined
      if (target.kind === 'file') return fileAt(urlOf(target.file.path), link)
      if (target.kind === 'post' && target.source) {
        const quoted = link.isEmbed && quote(link, target.source, trail)
        return quoted || linkTo(target.source === host ? '' : urlOf(target.source), link)
      }
      if (target.kind === 'missing') {
        warn(looksLikeFile(name) ? 'missing' : 'link', link.typed)
        return wordsOf(link)
      }
      const words = link.isEmbed ? '' : link.label || withheld
      const advice =
        words === withheld ? ' is shown as […]. Give it words of its own after a |' : ''
      if (target.kind === 'refused') warn('refused', `${link.typed}: ${target.cause}`)
      else warn(link.isEmbed ? 'embed' : 'link', link.typed + (advice || ' is not public'))
      return words
    }

    function quote({ typed, section }: WikiLink, source: string, trail: string[]) {
      const part = `${source}#${section}`
      if (trail.includes(part)) return warn('embed', `${typed} embeds itself`)
      if (trail.length > embedLimits.depth) {
        return warn('embed', `${typed} is deeper than the limit of ${embedLimits.depth} notes`)
      }
      return quotes.getOrInsertComputed(`${trail.length} ${part}`, () => {
        if (source !== host) lookUp(`/${source}`, host, true)
        const whole = textOf(source)
        const text = whole === undefined ? undefined : sectionOf(whole, section)
        if (text === undefined) return void warn('embed', `${typed} was not found in ${source}`)
        const find = (link: WikiLink) => markdownFor(link, source, [...trail, part])
        const linked = replaceWikiLinks(moved(text, source), markdownParser, find, warn)
        return `${linked
          .replace(/^\s*\n/, '')
          .trimEnd()
          .replace(/^/gm, '> ')}\n`
      })
    }

    /** A note's own paths and footnotes, made to hold within the host. */
    function moved(text: string, source: string): string {
      if (source === host) return text
      const folder = `${urlOf(posix.dirname(source))}/`
      const prefix = `[^${Bun.hash.crc32(source)}-`
      const rebased = replaceInText(text, markdownParser, relativeUrls, ([start]) => start + folder)
      return replaceInText(rebased, markdownParser, footnoteLabels, () => prefix)
    }

    const variables: Record<string, string> = {}
    const collect = (link: WikiLink) => {
      // An exported text brings what its embeds stood for, which holds while their notes are public.
      const brought = dialect.variables[link.typed]
      const isWithdrawn =
        brought?.includes('\n') && lookUp(link.name, host, false).kind === 'missing-post'
      const found = (isWithdrawn ? undefined : brought) ?? markdownFor(link, host, [`${host}#`])
      if (found !== undefined) variables[link.typed] = found
      return found
    }
    // Rendering takes the same steps, and warns of what it meets on the way.
    replaceWikiLinks(markdown, markdownParser, collect, () => {})
    return { variables, references: [...references], warnings }
  }
}
