import { oneLine } from '#app/content/clean-text.ts'
import { en } from '#app/content/languages/en.ts'
import type { LabelName, Labels, Wording } from '#app/content/languages/labels.ts'
import { keyName } from '../front-matter/fields.ts'
import { isData, type Value } from '../front-matter/parse.ts'
import type { Warn } from '../warning.ts'
import type { SiteFile } from './site-file.ts'

const names = new Map((Object.keys(en) as LabelName[]).map((name) => [keyName(name), name]))
const pluralForms = ['zero', 'one', 'two', 'few', 'many', 'other']

/** The labels that `site.yml` replaces. */
export function readLabels(file: SiteFile, warn: Warn): Partial<Labels> {
  const given = file.fields.get('labels') ?? {}
  if (!isData(given)) throw file.fault('labels', 'labels takes lines such as "loadMore: More".')

  const labels: Partial<Labels> = {}
  for (const [key, value] of Object.entries(given)) {
    const name = names.get(keyName(key))
    if (!name) {
      warn('setting', `there is no label "${key}"`)
      continue
    }
    const fault = (rule: string) => file.fault('labels', `The label ${key} ${rule}.`, `${key}:`)
    const wording = wordingOf(value)
    if (!wording) throw fault('must be text in quotes, or plural forms that include "other"')
    const allowed = blanksIn(en[name])
    const unknown = blanksIn(wording).find((blank) => !allowed.includes(blank))
    if (unknown)
      throw fault(`cannot hold ${unknown}. It may hold ${allowed.join(' ') || 'only text'}`)
    labels[name] = wording
  }
  return labels
}

function wordingOf(value: Value): Wording | undefined {
  const textOf = (given: Value) => (typeof given === 'string' && oneLine(given)) || undefined
  if (!isData(value)) return textOf(value)
  const forms = Object.entries(value).map(([form, text]) => [form, textOf(text)] as const)
  const isValid = forms.every(([form, text]) => text && pluralForms.includes(form))
  const other = textOf(value.other ?? '')
  return isValid && other ? { ...Object.fromEntries(forms), other } : undefined
}

/** `{count}` and the like. */
export const blanksIn = (wording: Wording): string[] => [
  ...new Set(JSON.stringify(wording).match(/\{\w+\}/g)),
]
