import { en } from '#app/content/languages/en.ts'
import { phrasebookFor } from '#app/content/languages/index.ts'
import type { Labels } from '#app/content/languages/labels.ts'
import { speaker } from '#app/content/languages/speaker.ts'

const spoken = ['linkToSection', 'footnotes', 'table', 'toDo', 'done'] as const
const alerts = [
  ...(['note', 'tip', 'important', 'warning', 'caution'] as const),
  ...(['summary', 'question', 'example', 'quote', 'error'] as const),
]
/** The other kinds of callout, which a translation has no words of their own for. */
const synonyms = {
  note: ['Info'],
  tip: ['Hint'],
  warning: ['Warn', 'Attention'],
  caution: ['Danger'],
  summary: ['Abstract', 'Tldr'],
  question: ['Help', 'Faq'],
  quote: ['Cite'],
  error: ['Failure', 'Fail', 'Missing', 'Bug'],
  toDo: ['Todo'],
  done: ['Success', 'Check'],
}

// Each begins at a `<`, which in safe HTML can only be a tag and never the author's text.
const spokenLabels = /(<(?:a|div|input|section)\b[^<>]* aria-label=")([^"]*)(?=")/g
const alertTitles = /(<(?:p|summary) class="markdown-alert-title">)([^<]*)(?=<\/)/g

/** The labels that a stored post holds, where they differ from English. A change renders it anew. */
export function storedWords(language: string, own?: Partial<Labels>): Record<string, string> {
  const phrasebook = phrasebookFor(language, own)
  const say = speaker(phrasebook)
  const others: Partial<Record<string, string[]>> = /^en\b/.test(phrasebook.language)
    ? {}
    : synonyms
  const words = [...spoken, ...alerts].flatMap((name) =>
    [en[name], ...(others[name] ?? [])].map((english) => [english, say(name)]),
  )
  return Object.fromEntries(words.filter(([english, word]) => english !== word))
}

/** Puts the labels that Folio wrote into a post's HTML in the site's own words. */
export function inSiteWords(html: string, language: string, own?: Partial<Labels>): string {
  if (language === 'en' && Object.keys(own ?? {}).length === 0) return html
  const words = new Map(Object.entries(storedWords(language, own)))
  const reword = (whole: string, start: string, english: string) =>
    words.has(english) ? start + Bun.escapeHTML(words.get(english) ?? '') : whole
  return html.replace(spokenLabels, reword).replace(alertTitles, reword)
}
