import type { Field } from '../prisma/schema.js'
import { quote, type Reader, type Row } from '../prisma/table.js'
import type { CountedIndex } from './declaration.js'
import type { Match } from './match.js'

/** A counted index is not in the database as it is declared. The fault is never the reader's. */
export class CountedIndexError extends Error {
  override name = 'CountedIndexError'
}

export interface Wanted {
  skip: number
  take: number
  fields: Field[]
}

export interface Located {
  total: number
  rows: Row[]
}

/** An empty page is one such row, without the fields. */
interface Answer extends Row {
  state: 'hidden' | 'stale' | 'overdue' | 'well'
  total: number
  found: boolean | null
}

/** PostgreSQL's words for a schema, a function, or a column of its result that does not exist. */
const MISSING = /\b(3F000|42883)\b|page\.u\d/

export const HIDDEN = 'Row-level security or a lack of privilege hides rows from this role.'

/** A page's rows and the total, in one statement. Gives `null` to a role that may not see every row. */
export async function locate(
  reader: Reader,
  { index, ...stretch }: Match,
  { skip, take, fields }: Wanted,
): Promise<Located | null> {
  const asked = JSON.stringify({ ...stretch, skip, take, fingerprint: index.fingerprint })
  const answers = await reader.sql<Answer>(pageSql(index, fields), asked).catch((error) => {
    throw MISSING.test(String(error)) ? notInstalled(index) : error
  })
  const { state, total, found } = answers[0] as Answer
  if (state === 'hidden') return null
  if (state === 'stale') throw notInstalled(index)
  // Writers fold as they commit, but the last of them may have had to leave its changes behind.
  if (state === 'overdue') await reader.sql(`SELECT ${index.at}fold()::text`)

  const rowOf = (answer: Answer) =>
    Object.fromEntries(fields.map((field, n) => [field.name, decoded(field, answer[`c${n}`])]))
  const rows = found ? answers.map(rowOf) : []
  return { total, rows: stretch.reversed ? rows.reverse() : rows }
}

function pageSql({ at, table, unique }: CountedIndex, fields: Field[]): string {
  const columns = fields.map(({ column, enum: type, native }, n) => {
    return `, ${quote(column)}${type || native === 'Citext' ? '::text' : ''} AS c${n}`
  })
  const same = unique.map(({ expression }, n) => `stored.${expression} = page.u${n + 1}`)
  return `SELECT page.state, page.total, fetched.* FROM ${at}page($1::text::jsonb) WITH ORDINALITY AS page
    LEFT JOIN LATERAL (
      SELECT true AS found${columns.join('')} FROM ${table} AS stored WHERE ${same.join(' AND ')} LIMIT 1
    ) AS fetched ON true ORDER BY page.ordinality`
}

function decoded({ enum: type }: Field, value: unknown): unknown {
  if (!type) return value
  return [...type.labels].find(([, label]) => label === value)?.[0] ?? value
}

function notInstalled({ option, name }: CountedIndex): CountedIndexError {
  return new CountedIndexError(
    `The SQL of ${option} is missing or stale: the database has no working ${name} that fits ` +
      'the declaration. Put the text of $counted.sql() in a migration, or call $counted.install().',
  )
}
