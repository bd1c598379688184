/** A Hugo or Zola shortcode, or a Liquid or Nunjucks tag. */
export type Tag = {
  name: string
  /** Whether it ends a pair, as `{{< /name >}}` and `{% endname %}` do. */
  closes: boolean
  positional: string[]
  named: Map<string, string>
  /** How the report names it. */
  label: string
}

/** In turn: Hugo's `{{< … >}}` and `{{% … %}}`, a `{% … %}` tag, and a `{{ … }}` output. */
export const tagPattern =
  /\{\{[<%]([\s\S]{1,4000}?)[>%]\}\}|\{%-?([\s\S]{1,4000}?)-?%\}|\{\{-?([^{}]{1,4000}?)-?\}\}/g

const argumentPattern = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`|([^\s,]+))/g

/** Reads a match of `tagPattern`. An output is a tag only in Zola's form, `{{ name(key="value") }}`. */
export function parseTag([, hugo, block, output]: RegExpExecArray): Tag | undefined {
  const inside = (hugo ?? block ?? output ?? '').trim()
  const call = /^(\w+)\(\s*(\w+\s*=.*)?\)$/s.exec(inside)
  if (output !== undefined && !call) return undefined
  const [, typed, rest = ''] = call ?? /^(\/?\s*[a-z_][\w./-]*)(.*?)(?:\s\/)?$/is.exec(inside) ?? []
  if (!typed) return undefined

  const closer = hugo === undefined ? /^end/ : /^\/\s*/
  const name = typed.replace(closer, '').toLowerCase()
  const positional: string[] = []
  const named = new Map<string, string>()
  for (const [, key, double, single, raw, bare] of rest.matchAll(argumentPattern)) {
    const value = double?.replace(/\\"/g, '"') ?? single ?? raw ?? bare ?? ''
    if (key) named.set(key.toLowerCase(), value)
    else positional.push(value)
  }
  const label = hugo ? `{{< ${name} >}}` : block ? `{% ${name} %}` : `{{ ${name}() }}`
  return { name, closes: closer.test(typed), positional, named, label }
}

/** Where the tag that ends a pair stands, looking from `start` on. */
export function findCloser(text: string, name: string, start: number): RegExpExecArray | null {
  // Zola ends a diagram with a bare `{% end %}`, which in raw text or code is only an example.
  const ending = name === 'mermaid' ? '(?:mermaid)?' : name
  const closer = new RegExp(
    String.raw`\{%-?\s*end${ending}\s*-?%\}|\{\{[<%]\s*/\s*${name}\s*[>%]\}\}`,
    'gi',
  )
  closer.lastIndex = start
  return closer.exec(text)
}

/** Code is shown as typed, but for the marks that only kept a generator away from it. */
export function withoutEscapes(code: string): string {
  return code
    .replace(/\{(\{[<%]?|%)\/\*(.{0,4000}?)\*\/([>%]?\}|%)\}/gs, '{$1$2$3}')
    .replace(/^[ \t]*\{%-?\s*(?:end)?raw\s*-?%\}[ \t]*\n/gm, '')
    .replace(/\{%-?\s*raw\s*-?%\}(?!`)(.*?)\{%-?\s*endraw\s*-?%\}/gs, '$1')
}
