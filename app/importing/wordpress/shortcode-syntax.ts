export type Shortcode = {
  name: string
  /** By name, and by position for values that have none. */
  args: Record<string, string | undefined>
  /** What it encloses, if it has a closing tag. */
  content?: string
}

/** Code samples, comments and tags: brackets inside them are not shortcodes. */
const untouched = /<(pre|code|script|style|textarea)\b[^>]*>.*?<\/\1>|<!--.*?-->|<[a-z][^<>]*>/
const opening = /\[(?<name>[a-z][\w-]*)(?<args>(?=[\s=/])(?:="[^"]*"|=(?!"[^"]*")|[^[\]=])*)?\]/

/** Replaces each shortcode with what `expand` gives. Where that is nothing, it stays as typed. */
export function replaceShortcodes(
  html: string,
  isKnown: (name: string) => boolean,
  expand: (shortcode: Shortcode) => string | undefined,
): string {
  if (!html.includes('[')) return html
  const scanner = new RegExp(`${untouched.source}|${opening.source}`, 'gis')
  const closed = new Set(html.match(/(?<=\[\/)[\w-]+(?=\])/g))
  let result = ''
  let copied = 0

  for (let match = scanner.exec(html); match; match = scanner.exec(html)) {
    const { name, args = '' } = match.groups ?? {}
    if (!name) continue
    const content = closed.has(name) ? enclosed(html, name, scanner.lastIndex) : undefined
    const end = scanner.lastIndex + (content === undefined ? 0 : `${content}[/${name}]`.length)
    // `[[gallery]]` is how an author shows a shortcode instead of using it.
    const isShown = html[match.index - 1] === '[' && html[end] === ']' && isKnown(name)
    const replacement = isShown
      ? `<code>${html.slice(match.index, end).replaceAll('<', '&lt;')}</code>`
      : expand({ name, args: parseArgs(args), content })
    if (replacement === undefined) continue

    result += html.slice(copied, match.index - Number(isShown)) + replacement
    copied = scanner.lastIndex = end + Number(isShown)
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

function parseArgs(source: string): Shortcode['args'] {
  const straight = source
    .replace(/^=|\s\/$/g, '')
    .replace(/(?<==)(?:&quot;|[“”])(.*?)(?:&quot;|[”″])(?=\s|$)/g, '"$1"')
  const args: Shortcode['args'] = {}
  let position = 0
  for (const [, name, ...values] of straight.matchAll(
    /(?:([\w-]+)=)?(?:"([^"]*)"|'([^']*)'|(\S+))/g,
  )) {
    args[name?.toLowerCase() ?? position++] = values.find((value) => value !== undefined)
  }
  return args
}
