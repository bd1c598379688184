const siteRoot = /^site\.(?:baseurl|url)$/
const urlFilter = /^(?:relative_url|absolute_url|url|prepend: *site\.(?:baseurl|url))$/

/** What a Liquid `{{ … }}` prints, where that can be known without running it. */
export function outputValue(
  expression: string,
  variables: Record<string, string>,
): string | undefined {
  const [subject = '', ...filters] = expression.split('|').map((part) => part.trim())
  const name = subject.toLowerCase()
  if (siteRoot.test(name)) return ''
  const literal = /^(["'])(.*)\1$/s.exec(subject)?.[2]
  const value = literal ?? (Object.hasOwn(variables, name) ? variables[name] : undefined)
  return filters.some((filter) => urlFilter.test(filter))
    ? value?.replace(/^(?!\/|\w+:)/, '/')
    : value
}
