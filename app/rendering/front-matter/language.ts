import { languageTag } from '#app/content/language-tag.ts'

/** As a file or folder is named after a language. Three letters are more often just a word. */
export const languageInName = (name = ''): string | undefined =>
  /^[a-z]{2}(?:[-_](?:[a-z]{2}|hans|hant))?$/i.test(name) ? languageTag(name) : undefined

/** Sibling folders that are all named after languages. One `it` or `ml` among others is a topic. */
export function languageFolders(sources: string[]): string[] {
  const children = new Map<string, Set<string>>()
  for (const source of sources) {
    let parent = ''
    for (const name of source.split('/').slice(0, -1)) {
      children.set(parent, (children.get(parent) ?? new Set<string>()).add(name))
      parent += `${name}/`
    }
  }
  return [...children].flatMap(([parent, names]) => {
    const siblings = [...names]
    if (siblings.length < 2 || !siblings.every((name) => languageInName(name))) return []
    return siblings.map((name) => `${parent}${name}/`)
  })
}
