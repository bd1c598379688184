import { isUnspaced, searchWords } from '#app/content/search-words.ts'

const MOST_CHARACTERS = 200

/** A query in three spellings for `to_tsquery`, and the folded words that a match shows. */
export type Query = {
  exact: string
  /** Every word, in any order: all that the index can check. */
  loose: string
  /** Any word: what a match is ranked by. */
  any: string
  words: string[]
  /** Its stretches of Chinese or Japanese, whole. */
  runs: string[]
}

type Phrase = { words: string[]; isExcluded: boolean }

/** Reads words, `"quoted phrases"` and `-exclusions`. Any text at all is a query. */
export function parseQuery(text: string): Query {
  const plain = text
    .slice(0, MOST_CHARACTERS)
    .normalize('NFKC')
    .replace(/[“”„«»「」]/g, '"')
  const phrases = Array.from(plain.matchAll(/(-?)(?:"([^"]*)"?|([^\s"]+))/g))
    .map(([, minus, quoted, word]) => ({
      words: wordsOf(quoted ?? word ?? ''),
      isExcluded: minus === '-',
    }))
    .filter(({ words }) => words.length > 0)
  const wanted = phrases.filter(({ isExcluded }) => !isExcluded)
  return {
    exact: phrases.map(exactly).join(' & '),
    loose: phrases.map(loosely).join(' & '),
    any: wanted.flatMap(operands).join(' | '),
    words: wanted.flatMap(({ words }) => words.filter((word) => !isUnspaced(word))),
    runs: wanted.flatMap(runsOf),
  }
}

function wordsOf(text: string): string[] {
  const words = searchWords(text).split(' ').filter(Boolean)
  // A run of Chinese begins and ends with a lone character, but may go on in the post.
  if (isUnspaced(words[0] ?? '')) words.shift()
  if (words.length > 1 && isUnspaced(words.at(-1) ?? '')) words.pop()
  return words
}

/** Puts overlapping pairs back together. */
function runsOf({ words }: Phrase): string[] {
  const runs = ['']
  for (const word of words) {
    const [first = '', second = ''] = word
    if (!isUnspaced(word)) runs.push('')
    else if (runs.at(-1)?.endsWith(first)) runs[runs.length - 1] += second
    else runs.push(word)
  }
  return runs.filter(Boolean)
}

/** Folded words hold only letters and digits, so quoting them needs no escapes. */
function operands({ words }: Phrase): string[] {
  const isLoneCharacter =
    words.length === 1 && words.every((word) => isUnspaced(word) && [...word].length === 1)
  return words.map((word) => (isLoneCharacter ? `'${word}':*` : `'${word}'`))
}

function exactly(phrase: Phrase): string {
  const words = operands(phrase)
  // PostgreSQL gives every word past a text's 16,383rd that same position, hence the `<0>`.
  const inLongPost = new Set(words).size > 1 ? ` | ${words.join(' <0> ')}` : ''
  return `${phrase.isExcluded ? '!' : ''}(${words.join(' <-> ')}${inLongPost})`
}

function loosely(phrase: Phrase): string {
  if (phrase.words.length === 1) return exactly(phrase)
  const all = operands(phrase).join(' & ')
  return phrase.isExcluded ? `(${all} | !(${all}))` : `(${all})`
}
