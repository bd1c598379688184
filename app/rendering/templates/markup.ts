// What translated tags turn into. All of it passes through the sanitiser afterwards.

const escaped = Bun.escapeHTML

export const image = (source: string, alt = ''): string =>
  `<img src="${escaped(source)}" alt="${escaped(alt)}">`

export const link = (url: string, text = url): string =>
  `<a href="${escaped(url)}">${escaped(text)}</a>`

/** The name of a tab or a card, above its text. */
export const label = (text: string): string => `<strong>${escaped(text)}</strong>\n\n`

/** A fenced block, or a code span where the tag stood within a line. */
export function code(text: string, language: string, indent: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longestRun + 1)
  if (!text.includes('\n')) return `${fence} ${text} ${fence}`
  const lines = text.replace(/^[ \t]*\n/, '').trimEnd()
  return `\n${indent}${fence}${language}\n${lines}\n${indent}${fence}\n${indent}`
}

/** A link's target for a post named as generators name them, with or without its extension. */
export function postReference(name = ''): string {
  const [path = '', fragment] = name.split('#')
  const file =
    !path || /\.\w+$/.test(path.replace(/\.\d\w*$/, '')) ? path : `${path.replace(/\/$/, '')}.md`
  return encodeURI(file) + (fragment ? `#${fragment}` : '')
}
