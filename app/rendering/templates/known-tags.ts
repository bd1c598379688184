import { openAlert } from '../markdown/alerts.ts'
import { markdownParser } from '../markdown/parser.ts'
import { image, label, link, postReference } from './markup.ts'
import { outputValue } from './outputs.ts'
import { player, themePlayer } from './players.ts'
import { titleVariable } from './post-links.ts'
import type { Tag } from './tag-syntax.ts'

/** Gives nothing when the tag is some theme's own under a well-known name. */
type Translation = (tag: Tag, variables: Record<string, string>) => string | undefined

const argument = (tag: Tag, key: string, position = 0) =>
  tag.named.get(key) ?? tag.positional[position]

const captioned = (content: string, caption: string) => {
  const text = markdownParser.renderInline(caption.replace(/\s+/g, ' '))
  return `<figure>${content}${text && `<figcaption>${text}</figcaption>`}</figure>\n`
}

const figure = (tag: Tag): string | undefined => {
  const { named, positional } = tag
  const source =
    ['src', 'path', 'image_path', 'url', 'file', 'image', 'img']
      .map((key) => named.get(key))
      .find(Boolean) ?? positional.find((value) => /\.(?!html)\w{3,4}$|^https?:/.test(value))
  if (tag.closes) return ''
  if (!source) return undefined

  const afterSource = positional.slice(positional.indexOf(source) + 1)
  const description = afterSource.filter((value) => !/^\d+$/.test(value)).join(' ')
  const caption = ['title', 'caption', 'description', 'attr']
    .flatMap((key) => named.get(key) || [])
    .join(' ')
  const picture = player(source) ?? image(source, named.get('alt') ?? description)
  const target = named.get('link')
  const linked = target ? `<a href="${Bun.escapeHTML(target)}">${picture}</a>` : picture
  return caption || tag.name === 'figure' ? captioned(linked, caption) : linked
}

/** Any tag at all that plays a film or a sound. */
export function playerTag({ name, named, positional, closes }: Tag): string | undefined {
  const shown = closes ? undefined : themePlayer(name, named, positional)
  const caption = named.get('caption')
  return shown && caption ? captioned(shown, caption) : shown
}

/** An include is the tag that its file is named after. Its arguments may name front matter. */
const include: Translation = (tag, variables) => {
  const [file = '', ...positional] = tag.positional
  const filled = (value: string) =>
    (/^(?:page|site)\./.test(value) && outputValue(value, variables)) ||
    value.replace(/\{\{(.*?)\}\}/g, (typed, output) => outputValue(output, variables) ?? typed)
  const named = new Map(Array.from(tag.named, ([key, value]) => [key, filled(value)]))
  const name = file.replace(/^.*\/|\.\w+$/g, '').toLowerCase()
  const included = { ...tag, name, named, positional: positional.map(filled) }
  if (/^(?:figure|image|img|picture|photo)(?![a-z])/.test(name))
    return figure({ ...included, name: 'image' })
  return playerTag(included)
}

const nothing: Translation = () => ''

/** A pair of tags around Markdown. */
const wrapper =
  (open: (tag: Tag) => string, close: string): Translation =>
  (tag) =>
    `\n${tag.closes ? close : open(tag)}\n\n`

const alert = wrapper((tag) => {
  const kind = tag.named.get('color') ?? argument(tag, 'type') ?? 'note'
  return openAlert(kind, tag.named.get('title'))
}, '</div>')

const quote = wrapper((tag) => {
  const source = Bun.escapeHTML(tag.named.get('author') ?? tag.positional.join(' '))
  return `<blockquote>${source && `<p><cite>${source}</cite></p>`}`
}, '</blockquote>')

const details = wrapper((tag) => {
  // Liquid's takes the rest of the tag, with no quotes.
  const words = tag.label.startsWith('{%') ? tag.positional.join(' ') : tag.positional[0]
  const summary = tag.named.get('title') ?? tag.named.get('summary') ?? (words || 'Details')
  return `<details><summary>${markdownParser.renderInline(summary)}</summary>`
}, '</details>')

const reference: Translation = (tag) => postReference(argument(tag, 'path'))

const tweet: Translation = (tag) => {
  const id = tag.named.get('id') ?? tag.positional.at(-1)
  return (
    id && link(id.includes('/') ? id : `https://x.com/${tag.named.get('user') ?? 'i'}/status/${id}`)
  )
}

export const knownTags = new Map<string, Translation>(
  Object.entries<Translation>({
    figure,
    image: figure,
    img: figure,
    asset_img: figure,
    include,
    imgproc: (tag) => {
      if (tag.closes) return '</figcaption></figure>\n'
      const [name = ''] = tag.positional
      return `<figure>${image(name.includes('.') ? name : `${name}.*`)}<figcaption>`
    },

    gist: (tag) => {
      const path = tag.positional.slice(0, tag.positional[0]?.includes('/') ? 1 : 2).join('/')
      return link(tag.named.get('url') ?? `https://gist.github.com/${path}`)
    },
    tweet,
    twitter: tweet,
    x: tweet,

    // Formulas are out of the text by now. These only shielded them, or loaded a script.
    katex: nothing,
    math: nothing,
    mathjax: nothing,

    ref: reference,
    relref: reference,
    post_url: reference,
    post_path: reference,
    post_link: ({ positional: [name, ...rest] }, variables) => {
      const text = rest.join(' ').replace(/(?:^| )(?:true|false)$/, '')
      return link(postReference(name), text || variables[titleVariable(name)] || name)
    },
    get_url: (tag) => encodeURI(argument(tag, 'path') ?? '').replace(/^(?!@?\/|\w+:)/, '/'),
    asset_path: ({ positional: [path = ''] }) => encodeURI(path),
    asset_link: ({ positional: [path = '', ...text] }) => link(path, text.join(' ') || path),
    // Jekyll's names a file; Hexo's takes a text and then a URL.
    link: ({ positional }) => {
      const at = positional.findIndex((value) => /^https?:/.test(value))
      if (at < 0) return encodeURI(`/${positional.join(' ').replace(/^\//, '')}`)
      return link(positional[at] ?? '', positional.slice(0, at).join(' ') || undefined)
    },

    alert,
    admonition: alert,
    callout: alert,
    note: alert,
    notice: alert,
    blockquote: quote,
    pullquote: quote,
    quote,
    details,
    collapse: details,
    rawhtml: nothing,
    tab: (tag) => {
      const name = ['name', 'header', 'label', 'title']
        .map((key) => tag.named.get(key))
        .find(Boolean)
      // In Jekyll, the name of its group comes first.
      const [first, ...rest] = tag.positional
      const text = name ?? ((tag.label.startsWith('{%') && rest.join(' ')) || first)
      return text && `\n${label(text)}`
    },
  }),
)
