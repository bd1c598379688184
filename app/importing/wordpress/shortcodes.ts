import type { ImportReport } from '../report.ts'
import type { Attachment, Library } from './library.ts'
import { replaceShortcodes, type Shortcode } from './shortcode-syntax.ts'

export type Context = { postId: string; library: Library; report: ImportReport }

/** Gives nothing where the brackets are prose, as in “my talk [video]”. */
type Expand = (shortcode: Shortcode, context: Context) => string | undefined

const { escapeHTML } = Bun

/** `body.ts` turns this element into a player or a link. */
export const embedTag = (url: string): string =>
  `<div data-embed="${url.replaceAll('"', '%22')}"></div>`

const caption: Expand = ({ args, content = '' }, context) => {
  const inner = expandShortcodes(content, context)
  const [, picture = inner, words = ''] = /^(.*?<img\b[^>]*>(?:\s*<\/a>)?)(.*)$/s.exec(inner) ?? []
  const text = `${args.caption ?? ''} ${words}`.trim()
  return `<figure>${picture.trim()}<figcaption>${text}</figcaption></figure>`
}

/** Shows the files that `ids` names, or else those of one kind that were uploaded to the post. */
const collection =
  (kind: RegExp, show: (file: Attachment) => string): Expand =>
  ({ args, content = '' }, { postId, library, report }) => {
    const [ids, excluded] = [args.ids ?? args.include, args.exclude].map((list) =>
      list?.match(/\d+/g),
    )
    const files = ids
      ? ids.flatMap((id) => library.attachments.get(id) ?? [])
      : library
          .attachedTo(args.id ?? postId)
          .filter(({ id, url }) => kind.test(url) && !excluded?.includes(id))
    report.leftOut.add('unexported gallery file', ids ? ids.length - files.length : 0)
    if (!ids && files.length === 0) report.leftOut.add('empty gallery shortcode')
    const figures = files.map(
      (file) => `<figure>${show(file)}<figcaption>${file.caption}</figcaption></figure>`,
    )
    return `<div>${figures.join('')}${content}</div>`
  }

const gallery = collection(
  /\.(jpe?g|png|gif|webp|avif|svg)$/i,
  ({ url, alt }) => `<img src="${escapeHTML(url)}" alt="${escapeHTML(alt)}">`,
)
const playlist = collection(/\.(mp3|m4[av]|og[gv]|wav|flac|mp4|webm|mov)$/i, ({ url }) =>
  embedTag(url),
)

const player: Expand = ({ name, args: { poster = '', ...args } }) => {
  const src = Object.values(args)
    .find((value) => /^(https?:)?\//.test(value ?? ''))
    ?.split('|')[0]
  if (!src) return undefined
  return /youtu\.?be|vimeo\.com/.test(src)
    ? embedTag(src)
    : `<${name} src="${src}" poster="${poster}"></${name}>`
}

/** An embed given by its address, or by an id that follows `prefix`. */
const embed =
  (prefix?: string): Expand =>
  ({ args, content }) => {
    const given = content?.trim() || args.url || args.src || args.id || args.tweet || args[0] || ''
    if (/^(https?:)?\/\/\S+$/.test(given)) return embedTag(given)
    return prefix && /^(?=.*[\dA-Z])[\w/-]{5,}$/.test(given) ? embedTag(prefix + given) : undefined
  }

const listing: Expand = ({ name, args, content }) => {
  const language = args.language ?? args.lang ?? (/code|source/.test(name) ? '' : name)
  // The plugin stores code escaped or not, by which editor saved it. Entities are right either way.
  return content && `<pre lang="${escapeHTML(language)}">${content.replaceAll('<', '&lt;')}</pre>`
}

/** A form needs its plugin, and its settings hold email addresses. */
const form: Expand = (_, { report }) => {
  report.leftOut.add('form')
  return ''
}

/** A page builder's tags are layout, but for the picture or the words that some of them carry. */
const layout: Expand = (
  { args: { src, title, heading, text, button_text }, content = '' },
  context,
) => {
  const shown = src && (/\.(jpe?g|png|gif|webp)$/i.test(src) ? `<img src="${src}">` : embedTag(src))
  const parts = [shown, title, heading, text, expandShortcodes(content, context), button_text]
  return `<div>${parts.filter(Boolean).join('\n\n')}</div>`
}

const named = (names: string, expand: Expand) =>
  names.split(' ').map((name) => [name, expand] as const)

const known = new Map<string, Expand>([
  ...named('caption wp_caption', caption),
  ...named('gallery slideshow', gallery),
  ...named('audio video', player),
  ...named('embed soundcloud spotify instagram facebook googlemaps iframe', embed()),
  ...named('wpvideo videopress', embed('https://videopress.com/v/')),
  ...named('contact-form contact-form-7 gravityform wpforms ninja_form', form),
  ...named('code sourcecode source bash cpp csharp css html java javascript js', listing),
  ...named('perl php plain python ruby shell sql xml', listing),
  ['playlist', playlist],
  ['youtube', embed('https://youtu.be/')],
  ['vimeo', embed('https://vimeo.com/')],
  ['gist', embed('https://gist.github.com/')],
  ['tweet', embed('https://twitter.com/i/status/')],
])

const expanderOf = (name: string) =>
  /^(et_pb|vc|fusion|av)_/.test(name) ? layout : known.get(name)

/** Replaces the shortcodes of WordPress, Jetpack and the page builders with HTML. */
export function expandShortcodes(html: string, context: Context): string {
  return replaceShortcodes(
    html,
    (name) => expanderOf(name) !== undefined,
    (shortcode) => {
      const { name, args, content } = shortcode
      const expanded = expanderOf(name)?.(shortcode, context)
      const isCall = content !== undefined || Object.keys(args).some((key) => /\D/.test(key))
      if (expanded === undefined && isCall) context.report.unknownShortcodes.add(name)
      return expanded
    },
  )
}
