import type { Reader, Row } from '../prisma/table.js'
import { toSortValue } from '../prisma/values.js'
import type { CountedIndex } from './declaration.js'
import type { Match } from './match.js'
import type { Part } from './parts.js'

/** A counted index is not in the database as it is declared. The fault is never the reader's. */
export class CountedIndexError extends Error {
  override name = 'CountedIndexError'
}

export interface Located {
  total: number
  /** The unique key of each row on the page. */
  rows: Row[]
}

type Answer = 'hidden' | 'stale' | { total: number; rows: string[][]; isOverdue: boolean }

/** PostgreSQL's codes for a schema, a function and a table that do not exist. */
const MISSING = /\b(3F000|42883|42P01)\b/

export const HIDDEN = 'Row-level security or a lack of privilege hides rows from this role.'

/** Asks the index for a page and the total. Gives `null` to a role that may not see every row. */
export async function locate(
  reader: Reader,
  { index, ...stretch }: Match,
  skip: number,
  take: number,
): Promise<Located | null> {
  const asked = JSON.stringify({ ...stretch, skip, take, fingerprint: index.fingerprint })
  const [found] = await reader
    .sql<{ page: string }>(`SELECT ${index.at}page($1::text::jsonb)::text AS page`, asked)
    .catch((error) => {
      throw MISSING.test(String(error)) ? notInstalled(index) : error
    })
  const answer: Answer = JSON.parse(found?.page as string)
  if (answer === 'hidden') return null
  if (answer === 'stale') throw notInstalled(index)
  // Writers fold as they commit, but the last of them may have had to leave its changes behind.
  if (answer.isOverdue) await reader.sql(`SELECT ${index.at}fold()::text`)

  const named = (values: string[]) =>
    index.identity.map((part, at) => [part.field.name, fieldValue(part, values[at] as string)])
  return { total: answer.total, rows: answer.rows.map((row) => Object.fromEntries(named(row))) }
}

function fieldValue({ field }: Part, text: string): unknown {
  if (field.enum) return [...field.enum.labels].find(([, label]) => label === text)?.[0]
  if (field.type === 'DateTime') return new Date(Number(text))
  if (field.type === 'Float') return Number(text)
  return field.type === 'Boolean' ? text === 'true' : toSortValue(field, text)
}

function notInstalled({ option, name }: CountedIndex): CountedIndexError {
  return new CountedIndexError(
    `The SQL of ${option} is missing or stale: the database has no working ${name} that fits ` +
      'the declaration. Put the text of $counted.sql() in a migration, or call $counted.install().',
  )
}
