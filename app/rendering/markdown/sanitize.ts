import sanitizeHtml, { type Attributes, type IOptions, type Tag } from 'sanitize-html'
import { withoutControls } from '#app/content/clean-text.ts'
import { embedHosts } from '#app/content/embed-hosts.ts'
import { limits } from '#app/content/limits.ts'
import type { Warn } from '../warning.ts'
import {
  allowedAttributes,
  allowedClasses,
  allowedSchemes,
  allowedTags,
  droppedTags,
} from './allowed-html.ts'
import { nestedTooDeeply } from './parser.ts'

/**
 * HTML that can run nothing. It is also regular: tags are balanced and in lower case, and values are
 * in double quotes with `<`, `>` and `"` escaped, which lets later steps find elements by pattern.
 */
export function sanitize(html: string, warn: Warn): string {
  let depth = 0
  const safe = sanitizeHtml(escapeProse(html), {
    ...options,
    onOpenTag(name) {
      if (++depth > limits.nesting) throw nestedTooDeeply()
      if (reported.has(name)) warn('html', `<${name}>`)
    },
    onCloseTag() {
      depth--
    },
    transformTags: { ...transforms, iframe: (_, attributes) => embed(attributes, warn) },
  })
  // An entity may have stood for one.
  return withoutControls(safe)
}

const unusualTag =
  /<(?!\/\w+>|(?:p|em|strong|del|code|pre|ul|ol|li|h[1-6]|blockquote|hr|table|thead|tbody|t[rhd])>|code class="language-[\w-]+">|a href="(?:https?:\/\/|[#/.])[^"<>]*">)/

/** For HTML that the Markdown parser made all by itself. Most holds nothing that `sanitize` would change. */
export const needsSanitizing = (html: string): boolean => unusualTag.test(html)

const reported = new Set(['script', 'style', 'svg', 'form', 'object', 'embed'])
const allowed = new Set(allowedTags)
const swallowsText = new Set([...droppedTags, 'iframe', 'xmp', 'plaintext', 'noembed', 'noframes'])

const options: IOptions = {
  allowedTags,
  allowedAttributes,
  allowedClasses,
  allowedSchemes,
  allowedSchemesByTag: { img: ['http', 'https', 'data'] },
  allowedSchemesAppliedToAttributes: ['href', 'src', 'cite', 'poster'],
  allowedIframeHostnames: embedHosts,
  nonTextTags: droppedTags,
  selfClosing: ['br', 'col', 'hr', 'img', 'input', 'source', 'track', 'wbr'],
  parseStyleAttributes: false,
}

const tag = (tagName: string, attribs: Attributes = {}): Tag => ({ tagName, attribs })

const player = (name: string, attributes: Attributes) =>
  tag(name, { preload: 'metadata', ...attributes, controls: '' })

/** Mermaid's own way to mark a diagram. */
const diagram = (name: string, attributes: Attributes) =>
  /(?:^| )mermaid(?: |$)/.test(attributes.class ?? '')
    ? tag('pre', { class: 'language-mermaid' })
    : tag(name, attributes)

const transforms: IOptions['transformTags'] = {
  '*': (name, attributes) => {
    // An id is also a global variable, and those of the page's scripts begin with `_` or `$`.
    if (attributes.id && /^[_$]|^folio-/.test(attributes.id)) delete attributes.id
    return tag(name, attributes)
  },
  a: (name, attributes) =>
    tag(name, attributes.name ? { id: attributes.name, ...attributes } : attributes),
  img: (name, attributes) =>
    tag(name, { alt: '', ...attributes, loading: 'lazy', decoding: 'async' }),
  input: (_, { type, checked }) => {
    if (type !== 'checkbox') return tag('span')
    const state: Attributes =
      checked === undefined ? { 'aria-label': 'To do' } : { 'aria-label': 'Done', checked: '' }
    return tag('input', { type, disabled: '', ...state })
  },
  div: diagram,
  pre: diagram,
  audio: player,
  video: player,
  center: 'div',
  strike: 's',
  tt: 'code',
}

/** A frame from a known host. Any other becomes a link, so that the reader can still reach it. */
function embed(attributes: Attributes, warn: Warn): Tag {
  const url = URL.parse(attributes.src?.replace(/^\/\//, 'https://') ?? '')
  if (url && /^https?:$/.test(url.protocol)) {
    const host = embedHosts.find((known) => known === url.host || known === `www.${url.host}`)
    if (host) {
      return tag('iframe', {
        ...attributes,
        src: `https://${host}${url.pathname}${url.search}${url.hash}`,
        title: attributes.title || `Embedded from ${host}`,
        loading: 'lazy',
        referrerpolicy: 'strict-origin-when-cross-origin',
      })
    }
    warn('html', `<iframe> from ${url.host}, now a link`)
    return { ...tag('a', { href: url.href }), text: attributes.title || url.href }
  }
  warn('html', '<iframe>')
  return tag('span')
}

/**
 * `Vec<T>` and a lone `<script>` in a sentence are prose. As tags the first would vanish, and the
 * second take the rest of the post with it.
 */
function escapeProse(html: string): string {
  let closed: Set<string> | undefined
  return html.replace(/<([a-z][\w-]*)([^<>]*)>/gi, (whole, typed: string, rest: string) => {
    const name = typed.toLowerCase()
    if (!swallowsText.has(name) && (rest || allowed.has(name))) return whole
    if (rest.endsWith('/')) return `<${name}${rest.slice(0, -1)}></${name}>`
    closed ??= new Set(html.toLowerCase().match(/(?<=<\/)[\w-]+/g))
    return closed.has(name) ? whole : Bun.escapeHTML(whole)
  })
}
