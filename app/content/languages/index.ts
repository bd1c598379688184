import { ar } from './ar.ts'
import { de } from './de.ts'
import { en } from './en.ts'
import { es } from './es.ts'
import { fr } from './fr.ts'
import { it } from './it.ts'
import { ja } from './ja.ts'
import { ko } from './ko.ts'
import type { Labels, Phrasebook } from './labels.ts'
import { nl } from './nl.ts'
import { pl } from './pl.ts'
import { pt } from './pt.ts'
import { ru } from './ru.ts'
import { tr } from './tr.ts'
import { zhHans } from './zh-hans.ts'
import { zhHant } from './zh-hant.ts'

export const languages: Record<string, Labels> = {
  ...{ ar, de, en, es, fr, it, ja, ko, nl, pl, pt, ru, tr },
  'zh-Hans': zhHans,
  'zh-Hant': zhHant,
}

/** A site's labels: its own, then its language's, then English. Never import this for a browser. */
export function phrasebookFor(siteLanguage: string, own: Partial<Labels> = {}): Phrasebook {
  const { language: code, script } = new Intl.Locale(siteLanguage).maximize()
  const translation = languages[`${code}-${script}`] ?? languages[code]
  // An author who replaces most of the labels has made a translation.
  const isTranslated = translation || Object.keys(own).length > Object.keys(en).length / 2
  const language = isTranslated ? siteLanguage : 'en'
  const { numberingSystem } = new Intl.NumberFormat(language).resolvedOptions()
  return { language, numberingSystem, labels: { ...(translation ?? en), ...own } }
}
