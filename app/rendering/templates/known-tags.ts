import { openAlert } from '../markdown/alerts.ts'
import { markdownParser } from '../markdown/parser.ts'
import { image, label, link, postReference, vimeo, youtube } from './markup.ts'
import { titleVariable } from './post-links.ts'
import type { Tag } from './tag-syntax.ts'

/** Gives nothing when the tag is some theme's own under a well-known name. */
type Translation = (tag: Tag, variables: Record<string, string>) => string | undefined

const argument = (tag: Tag, key: string, position = 0) =>
  tag.named.get(key) ?? tag.positional[position]

const figure = (tag: Tag): string | undefined => {
  const { named, positional } = tag
  const source =
    ['src', 'path', 'image_path', 'url'].map((key) => named.get(key)).find(Boolean) ??
    positional.find((value) => /\.(?!html)\w{3,4}$|^https?:/.test(value))
  if (tag.closes) return ''
  if (!source) return undefined

  const afterSource = positional.slice(positional.indexOf(source) + 1)
  const description = afterSource.filter((value) => !/^\d+$/.test(value)).join(' ')
  const caption = ['title', 'caption', 'attr'].flatMap((key) => named.get(key) || []).join(' ')
  const picture = image(source, named.get('alt') ?? description)
  const target = named.get('link')
  const linked = target ? `<a href="${Bun.escapeHTML(target)}">${picture}</a>` : picture
  if (!caption && tag.name !== 'figure') return linked
  const text = markdownParser.renderInline(caption.replace(/\s+/g, ' '))
  return `<figure>${linked}${text && `<figcaption>${text}</figcaption>`}</figure>\n`
}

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
  const summary = tag.named.get('title') ?? argument(tag, 'summary') ?? 'Details'
  return `<details><summary>${Bun.escapeHTML(summary)}</summary>`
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
    include: (tag) =>
      /^(figure|image|img)\b/.test(tag.positional[0] ?? '') ? figure(tag) : undefined,
    imgproc: (tag) => {
      if (tag.closes) return '</figcaption></figure>\n'
      const [name = ''] = tag.positional
      return `<figure>${image(name.includes('.') ? name : `${name}.*`)}<figcaption>`
    },

    youtube: (tag) => youtube(argument(tag, 'id')),
    vimeo: (tag) => vimeo(argument(tag, 'id')),
    gist: (tag) => {
      const path = tag.positional.slice(0, tag.positional[0]?.includes('/') ? 1 : 2).join('/')
      return link(tag.named.get('url') ?? `https://gist.github.com/${path}`)
    },
    tweet,
    twitter: tweet,
    x: tweet,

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
    tab: (tag) => {
      const name = ['name', 'header', 'label', 'title']
        .map((key) => tag.named.get(key))
        .find(Boolean)
      const text = name ?? tag.positional[0]
      return text && `\n${label(text)}`
    },
  }),
)
