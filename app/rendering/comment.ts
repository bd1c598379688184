import createMarkdownIt from 'markdown-it'
import cjkFriendly from 'markdown-it-cjk-friendly'
import { oneLine, withoutControls } from '#app/content/clean-text.ts'
import { normalised } from './decode.ts'

// With HTML off, the parser escapes all that it did not make itself, so nothing needs sanitising.
const parser = createMarkdownIt('zero', { breaks: true, linkify: true, maxNesting: 100 })
  .enable(['emphasis', 'strikethrough', 'backticks', 'fence', 'code', 'blockquote', 'list'])
  .enable(['link', 'autolink', 'linkify', 'newline', 'escape', 'entity'])
  .use(cjkFriendly)

parser.validateLink = (url) => /^https?:\/\//i.test(url) && URL.canParse(url)

parser.renderer.rules.link_open = (tokens, index, options, _, renderer) => {
  tokens[index]?.attrSet('rel', 'nofollow ugc')
  return renderer.renderToken(tokens, index, options)
}

// A block that scrolls sideways would need the keyboard's focus, so these wrap, and have no class.
parser.renderer.rules.fence = (tokens, index) =>
  `<pre><code>${parser.utils.escapeHtml(tokens[index]?.content ?? '')}</code></pre>\n`

/** A comment's HTML, and the addresses that it links to. */
export function renderComment(markdown: string): { html: string; links: string[] } {
  const tokens = parser.parse(markdown, {})
  const links = tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => (token.type === 'link_open' ? String(token.attrGet('href')) : []))
  return { html: parser.renderer.render(tokens, parser.options, {}), links }
}

/** Spaces at the start stay, since they may begin a block of code. */
export const commentText = (typed: string): string =>
  withoutControls(normalised(typed))
    .replace(/^\s*\n/, '')
    .trimEnd()

/** Without the marks that could turn the text beside it around. One that shows nothing is empty. */
export function commenterName(typed: string): string {
  const name = oneLine(typed.replace(/\p{Bidi_Control}/gu, ''))
  return /[^\s\p{Default_Ignorable_Code_Point}]/u.test(name) ? name : ''
}

/** `example.com` as `https://example.com/`, or null for what is no address of a website. */
export function websiteOf(typed: string): string | null {
  const given = typed.trim()
  const url = URL.parse(/^[a-z][a-z\d+.-]*:(?!\d)/i.test(given) ? given : `https://${given}`)
  const isWebsite = url && /^https?:$/.test(url.protocol) && /\../.test(url.hostname)
  return isWebsite && !url.username && !url.password ? url.href : null
}
