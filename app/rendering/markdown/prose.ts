import { isUnspaced, searchWords } from '#app/content/search-words.ts'

const wordsAMinute = 230
const charactersAMinute = 500
// PostgreSQL refuses a tsvector of over 1 MB. It keeps 16,383 positions, and beyond them a word
// costs its letters and 8 bytes, once.
const wholeBytes = 150_000
const vectorBytes = 900_000

/** What the search index and the byline need to know of a post's text. */
export function measureProse(text: string): { words: string; readingMinutes: number } {
  const words = searchWords(text)
  const all = words.split(' ')
  const pairs = /[^ -~]/.test(words) ? all.filter(isUnspaced).length : 0
  const minutes = (all.length - pairs) / wordsAMinute + pairs / charactersAMinute
  return {
    words: Buffer.byteLength(words) > wholeBytes ? withinVector(all) : words,
    readingMinutes: Math.max(1, Math.round(minutes)),
  }
}

/** The opening word for word, so that phrases are found there, and after it each new word once. */
function withinVector(words: string[]): string {
  const seen = new Set<string>()
  const kept: string[] = []
  let bytes = 0
  for (const word of words) {
    const isNew = !seen.has(word)
    if (!isNew && kept.length > 16_383) continue
    bytes += isNew ? Buffer.byteLength(word) + 10 : 2
    if (bytes > vectorBytes) break
    seen.add(word)
    kept.push(word)
  }
  return kept.join(' ')
}

// Kana comes first, since Japanese is written with Chinese characters too.
const scripts = [
  { letters: /[\p{sc=Hiragana}\p{sc=Katakana}]/gu, share: 0.1, languages: ['ja'] },
  { letters: /\p{sc=Hangul}/gu, share: 0.2, languages: ['ko'] },
  { letters: /\p{sc=Han}/gu, share: 0.2, languages: ['zh', 'ja', 'yue'] },
  {
    letters: /\p{sc=Arabic}/gu,
    share: 0.4,
    languages: ['ar', 'fa', 'ur', 'ps', 'ckb', 'ug', 'sd'],
  },
  { letters: /\p{sc=Hebrew}/gu, share: 0.4, languages: ['he', 'yi'] },
]

/** The language that a text's script points to, unless the site's own is written that way. */
export function languageByScript(text: string, siteLanguage: string): string | undefined {
  const sample = text.slice(0, 600)
  if (!/[\u0590-\u06ff\u3040-\ud7af]/.test(sample)) return undefined
  const languages = scripts.find(
    ({ letters, share }) => (sample.match(letters)?.length ?? 0) > sample.length * share,
  )?.languages
  return languages?.includes(new Intl.Locale(siteLanguage).language) ? undefined : languages?.[0]
}
