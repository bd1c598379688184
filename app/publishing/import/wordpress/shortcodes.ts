import type { ImportReport } from '../report.ts'
import type { Attachment, Library } from './library.ts'

export type Context = { postId: string; library: Library; report: ImportReport }
type Shortcode = {
  name: string
  /** By name, and by position for values that have none. */
  args: Record<string, string | undefined>
  content?: string
}
type Expand = (shortcode: Shortcode, context: Context) => string

const { escapeHTML } = Bun
const paragraph = (html: string) => `\n\n${html}\n\n`

/** `body.ts` turns this element into a player or a link. */
export const embedTag = (url: string): string =>
  `<div data-embed="${url.replaceAll('"', '%22')}"></div>`

const caption: Expand = ({ args, content = '' }, context) => {
  const inner = expandShortcodes(content, context)
  const [, picture = inner, words = ''] = /^(.*?<img\b[^>]*>(?:\s*<\/a>)?)(.*)$/s.exec(inner) ?? []
  const text = `${args.caption ?? ''} ${words}`.trim()
  return `<figure>${picture.trim()}<figcaption>${text}</figcaption></figure>`
}

/** The files that `ids` names, or else those of one kind that were uploaded to the post. */
function chosenFiles(
  { args }: Shortcode,
  { postId, library, report }: Context,
  kind: RegExp,
): Attachment[] {
  const [ids, excluded] = [args.ids ?? args.include, args.exclude].map((list) =>
    list?.match(/\d+/g),
  )
  if (!ids) {
    return library
      .attachedTo(args.id ?? postId)
      .filter(({ id, url }) => kind.test(url) && !excluded?.includes(id))
  }
  const files = ids.flatMap((id) => library.attachments.get(id) ?? [])
  report.leftOut.add('unexported gallery image', ids.length - files.length)
  return files
}

const figures = (files: Attachment[], show: (file: Attachment) => string) =>
  paragraph(
    files
      .map((file) => `<figure>${show(file)}<figcaption>${file.caption}</figcaption></figure>`)
      .join(''),
  )

const gallery: Expand = (shortcode, context) =>
  figures(
    chosenFiles(shortcode, context, /\.(jpe?g|png|gif|webp|avif|svg)$/i),
    ({ url, alt }) => `<img src="${escapeHTML(url)}" alt="${escapeHTML(alt)}">`,
  )

const playlist: Expand = (shortcode, context) => {
  const tag = shortcode.args.type === 'video' ? 'video' : 'audio'
  const kind = tag === 'video' ? /\.(mp4|m4v|webm|ogv|mov)$/i : /\.(mp3|m4a|ogg|wav|flac)$/i
  return figures(
    chosenFiles(shortcode, context, kind),
    ({ url }) => `<${tag} src="${escapeHTML(url)}"></${tag}>`,
  )
}

const player: Expand = (shortcode, context) => {
  const { name, args } = shortcode
  const { poster = '', ...others } = args
  const src = Object.values(others)
    .find((value) => /^(https?:)?\//.test(value ?? ''))
    ?.split('|')[0]
  if (!src) return playlist({ name, args: { type: name } }, context)
  if (/youtu\.?be|vimeo\.com/.test(src)) return embedTag(src)
  return `<${name} src="${src}" poster="${poster}"></${name}>`
}

/** An embed given by its address, or by an id that follows `prefix`. */
const embed =
  (prefix = ''): Expand =>
  ({ args, content }) => {
    const given =
      (content?.trim() || args.url || args.src || args.id || args.tweet || args[0]) ?? ''
    return given && embedTag(/^(https?:)?\/\//.test(given) ? given : prefix + given)
  }

const listing: Expand = ({ name, args, content = '' }) => {
  const language = args.language ?? args.lang ?? (/code|source/.test(name) ? '' : name)
  // The plugin stores code escaped or not, by which editor saved it. Entities are right either way.
  return `<pre lang="${escapeHTML(language)}">${content.replaceAll('<', '&lt;')}</pre>`
}

/** A form needs its plugin, and its settings hold email addresses. */
const form: Expand = (_, { report }) => {
  report.leftOut.add('form')
  return ''
}

const named = (names: string, expand: Expand) =>
  names.split(' ').map((name) => [name, expand] as const)
const listings =
  'code sourcecode source bash cpp csharp css html java javascript js perl php plain python ruby shell sql xml'
const known = new Map<string, Expand>([
  ...named('caption wp_caption', caption),
  ...named('gallery slideshow', gallery),
  ...named('audio video', player),
  ...named('embed soundcloud spotify instagram facebook googlemaps iframe', embed()),
  ...named('wpvideo videopress', embed('https://videopress.com/v/')),
  ...named('contact-form contact-form-7 gravityform wpforms ninja_form', form),
  ...named(listings, listing),
  ['playlist', playlist],
  ['youtube', embed('https://youtu.be/')],
  ['vimeo', embed('https://vimeo.com/')],
  ['gist', embed('https://gist.github.com/')],
  ['tweet', embed('https://twitter.com/i/status/')],
])
const pageBuilder = /^(et_pb_|vc_|fusion_|av_)/

/** Code samples, comments and tags: brackets inside them are not shortcodes. */
const untouched = /<(pre|code|script|style|textarea)\b[^>]*>.*?<\/\1>|<!--.*?-->|<[a-z][^<>]*>/
const shortcodeTag = /\[(?<escaped>\[?)(?<closing>\/?)(?<name>[a-z][\w-]*)(?<args>[\s=/][^[\]]*)?\]/

/** Replaces WordPress's and Jetpack's shortcodes with HTML. Other brackets stay as typed. */
export function expandShortcodes(html: string, context: Context): string {
  if (!html.includes('[')) return html
  const scanner = new RegExp(`${untouched.source}|${shortcodeTag.source}`, 'gis')
  let result = ''
  let copied = 0

  for (let match = scanner.exec(html); match; match = scanner.exec(html)) {
    const { escaped, closing, name, args = '' } = match.groups ?? {}
    if (!name) continue
    const expand = known.get(name)
    const content = closing ? undefined : enclosed(html, name, scanner.lastIndex)
    // `[gallery] ` and `[code]` are also things that people write in prose.
    const isCall =
      expand && (closing ? expand === caption : content !== undefined || expand !== listing)
    if (!isCall && !pageBuilder.test(name)) {
      if (content !== undefined || /\w=/.test(args)) context.report.unknownShortcodes.add(name)
      continue
    }

    if (isCall && content !== undefined) scanner.lastIndex += content.length + name.length + 3
    result += html.slice(copied, match.index)
    if (escaped && html[scanner.lastIndex] === ']') {
      result += `<code>${html.slice(match.index + 1, scanner.lastIndex++).replaceAll('<', '&lt;')}</code>`
    } else if (isCall && !closing)
      result += escaped + expand({ name, args: parseArgs(args), content }, context)
    else result += escaped + paragraph(builderContent(parseArgs(args)))
    copied = scanner.lastIndex
  }
  return result + html.slice(copied)
}

/** What stands between here and the shortcode's closing tag, unless it opens again first. */
function enclosed(html: string, name: string, from: number): string | undefined {
  const next = new RegExp(`\\[/${name}\\]|\\[${name}[\\s\\]]`, 'g')
  next.lastIndex = from
  const found = next.exec(html)
  return found?.[0][1] === '/' ? html.slice(from, found.index) : undefined
}

/** A page builder's tags are layout, but for the picture or the words that some of them carry. */
function builderContent({ src, title, heading, text, button_text }: Shortcode['args']): string {
  const picture =
    src && /\.(jpe?g|png|gif|webp)$/i.test(src) ? `<img src="${src}">` : src && embedTag(src)
  return [picture, title, heading, text, button_text].filter(Boolean).join('\n\n')
}

function parseArgs(source: string): Shortcode['args'] {
  const args: Shortcode['args'] = {}
  const straight = source
    .replace(/^=|\s\/$/g, '')
    .replace(/(?<==)(?:&quot;|[“”])(.*?)(?:&quot;|[”″])(?=\s|$)/g, '"$1"')
  let position = 0
  for (const [, name, ...values] of straight.matchAll(
    /(?:([\w-]+)=)?(?:"([^"]*)"|'([^']*)'|(\S+))/g,
  )) {
    args[name?.toLowerCase() ?? position++] = values.find((value) => value !== undefined)
  }
  return args
}
