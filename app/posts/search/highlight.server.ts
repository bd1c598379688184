import { searchWords } from '#app/content/search-words.ts'
import { prisma } from '#app/database/prisma.server.ts'
import { ask, sql } from '../ask.server.ts'
import type { Fragment } from '../types.ts'
import type { Query } from './query.server.ts'
import { tsquery } from './source.server.ts'

/** Where a match starts and ends in a text. */
export type Mark = { start: number; end: number }

const WORD = /[cf](?:\+\+|#)|[\p{L}\p{N}\p{M}]+/giu
const SCRIPT_RUN = /[\p{sc=Latin}\p{Nd}\p{M}+#]+|[^\p{sc=Latin}\p{Nd}]+/gu
/** Words that share a stem share their first letters too, in all but a few irregular cases. */
const SHARED_START = 3

/** Finds the query's words in each text, in any form that the search takes for the same word. */
export async function marksIn(texts: string[], query: Query, language: string): Promise<Mark[][]> {
  const starts = query.words.map((word) =>
    word.slice(0, Math.min(SHARED_START, Math.max(2, word.length - 2))),
  )
  const candidates = texts.map((text) => wordsStarting(starts, text))
  const forms = await matchingForms(candidates.flat(), query, language)

  return texts.map((text, index) => {
    const words = candidates[index]?.filter(({ folded }) => forms.has(folded)) ?? []
    return [...words, ...query.runs.flatMap((run) => occurrences(run, text))].sort(
      (a, b) => a.start - b.start,
    )
  })
}

function wordsStarting(starts: string[], text: string): (Mark & { folded: string })[] {
  if (starts.length === 0) return []
  const found = []
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const isPlain = /^[a-z0-9]+$/i.test(word)
    // Japanese sets Latin words among its own with no space between.
    for (const { 0: run, index: offset } of isPlain
      ? [{ 0: word, index: 0 }]
      : word.matchAll(SCRIPT_RUN)) {
      const folded = isPlain ? run.toLowerCase() : searchWords(run)
      if (!starts.some((start) => folded.startsWith(start))) continue
      found.push({ start: index + offset, end: index + offset + run.length, folded })
    }
  }
  return found
}

async function matchingForms(words: { folded: string }[], query: Query, language: string) {
  const forms = [...new Set(words.map(({ folded }) => folded))]
  if (forms.every((form) => query.words.includes(form))) return new Set(forms)
  return new Set(
    await ask<string[]>(
      prisma,
      sql`to_json(ARRAY(
        SELECT form FROM unnest(${forms}::text[]) AS form
        WHERE to_tsvector((SELECT search_config(${language})), form) @@ ${tsquery(language, query.any)}
      ))`,
    ),
  )
}

const occurrences = (run: string, text: string): Mark[] =>
  Array.from(text.matchAll(new RegExp(RegExp.escape(run), 'gu')), ({ index }) => ({
    start: index,
    end: index + run.length,
  }))

/** The text between `from` and `to`, cut where marks begin and end. Marks that touch become one. */
export function fragments(text: string, marks: Mark[], from = 0, to = text.length): Fragment[] {
  const parts: Fragment[] = []
  let done = from
  function add(end: number, marked: boolean) {
    const part = text.slice(done, Math.min(end, to))
    const last = parts.at(-1)
    if (last?.marked === marked) last.text += part
    else if (part) parts.push({ text: part, marked })
    done += part.length
  }
  for (const { start, end } of marks) {
    add(start, false)
    add(end, true)
  }
  add(to, false)
  return parts
}
