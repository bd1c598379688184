import { type Label, toLabels } from '#app/content/slug.ts'
import { inlineText } from '../markdown/inline-text.ts'
import { type Fields, textsOf } from './fields.ts'

const commas = /[,，、;]/

/** The names under a key. Jekyll parts one string at spaces, where the others see one name. */
export function namesIn(
  fields: Fields,
  [plural, singular]: [string, string],
  bySpaces: boolean,
): string[] {
  const split = (key: string, spaced: boolean) =>
    fields.all(key).flatMap((value) => {
      if (typeof value !== 'string') return textsOf(value)
      return textsOf(value.split(commas.test(value) || !spaced ? commas : /\s+/))
    })
  return [...split(plural, bySpaces), ...split(singular, false)]
}

// At a comma or "and" that is not in brackets, and not the one in "Jr." or "Inc.".
const betweenAuthors =
  /(?:[,，、;](?! ?(?:jr|sr|inc|ltd|llc|phd)\b)(?: (?:and|&) )?| (?:and|&) )(?![^()]*\))/i

/** `known` gives the full name behind a short one. */
export function readAuthors(fields: Fields, known: Fields): Label[] {
  const value = fields.get('authors', 'author', 'author_name') ?? []
  const withoutLinks = (name: string) => (/\]\(|<a /.test(name) ? inlineText(name) : name)
  const typed = textsOf(value).map((name) => withoutLinks(name.replace(/\[\[(?:.*?\|)?|\]\]/g, '')))
  const names = typeof value === 'string' ? textsOf(typed.join().split(betweenAuthors)) : typed
  return toLabels(names.map((name) => known.record(name).text('name') ?? name))
}
