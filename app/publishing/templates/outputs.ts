import type { Warn } from '../warning.ts'

const siteRoot = /^site\.(?:baseurl|url)$/
const urlFilters = /^(?:relative_url|absolute_url|url|escape|prepend: *site\.(?:baseurl|url))$/

/**
 * What a Liquid `{{ … }}` prints, where that can be known without running it. Gives nothing for
 * braces that may be prose, as in a post about Vue.
 */
export function translateOutput(
  expression: string,
  variables: Record<string, string>,
  warn: Warn,
): string | undefined {
  const [subject = '', ...filters] = expression.split('|').map((part) => part.trim())
  const literal = /^(["'])(.*)\1$/s.exec(subject)?.[2]
  const name = subject.toLowerCase()
  const variable = Object.hasOwn(variables, name) ? variables[name] : undefined
  const value = siteRoot.test(name) ? '' : (literal ?? variable)

  if (value !== undefined && filters.every((filter) => urlFilters.test(filter))) {
    return filters.some((filter) => filter.includes('url'))
      ? value.replace(/^(?!\/|\w+:)/, '/')
      : value
  }
  if (!/^(?:site|page)\./.test(name)) return undefined
  warn('template', `{{ ${subject} }}`)
  return value ?? ''
}
