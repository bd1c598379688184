// Prisma cuts every time to the millisecond, on the way in and on the way out. Where a column is
// finer, keys hold the whole time as text, whose last three digits are read by SQL.

import { invalid } from '../paginator-error.js'
import type { SortValue } from '../source.js'
import { identityOf, isOneOf, keyFields, narrow, on, readsAs, selecting } from './filters.js'
import { type Column, nest, ownerRow } from './order.js'
import type { Field } from './schema.js'
import { quote, type Reader, type Row, type Where } from './table.js'
import { nextMillisecond } from './values.js'

const FINE_TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3})\d{3}Z$/

/** The part that Prisma sees. An invalid date for anything that is no fine time. */
export function millisecondOf(time: SortValue): Date {
  return new Date(typeof time === 'string' && FINE_TIME.test(time) ? `${time.slice(0, 23)}Z` : NaN)
}

/** The column's whole time for each row. The rows must hold the column and its owner's key. */
export async function fineTimes(reader: Reader, column: Column, rows: Row[]) {
  if (rows.length === 0) return []
  const { owner, field } = column
  const owners = rows.map((row) => ownerRow(column, row))
  const table = reader.qualify(owner)
  const found = await reader.sql<{ digits: number[] }>(
    `SELECT ARRAY(
       SELECT extract(microseconds FROM stored.${quote(field.column)})::int % 1000
       FROM ${table} stored WHERE ${keyFields(owner).map(matchesWanted).join(' AND ')}
     ) AS digits
     FROM json_array_elements($1::text::json) WITH ORDINALITY AS item (key, place),
       json_populate_record(NULL::${table}, item.key) wanted
     ORDER BY item.place`,
    JSON.stringify(owners.map((row) => (row ? storedKey(column, row) : {}))),
  )
  return found.map(({ digits }, index) => {
    const time = owners[index]?.[field.name] as Date | null | undefined
    if (digits.length > 1) {
      throw invalid('orderBy', `a key of ${owner.name} that needs no microseconds`, field.name)
    }
    return time?.toISOString().replace('Z', `${String(digits[0] ?? 0).padStart(3, '0')}Z`) ?? null
  })
}

function matchesWanted({ column, fine }: Field): string {
  const [stored, wanted] = [`stored.${quote(column)}`, `wanted.${quote(column)}`]
  if (!fine) return `${stored} = ${wanted}`
  return `${stored} BETWEEN ${wanted} AND ${wanted} + interval '999 microseconds'`
}

function storedKey({ owner }: Column, row: Row): Row {
  const values = identityOf(owner, row)
  const entries = keyFields(owner).map((field, index) => {
    const value = values[index]
    const label = field.enum?.labels.get(value as string)
    return [field.column, label ?? (typeof value === 'bigint' ? String(value) : value)]
  })
  return Object.fromEntries(entries)
}

/**
 * Splits `scope` at a fine time. A filter can only name the millisecond, so the rows in it that
 * are earlier or later are named one by one. Those at the very same time, however many, are not.
 */
export async function splitAtFineTime(reader: Reader, scope: Where, column: Column, time: string) {
  const { hops, owner, field } = column
  const start = millisecondOf(time)
  const next = nextMillisecond(field, start)
  const within = on(column, readsAs(field, start))

  async function strays(sort: 'asc' | 'desc'): Promise<Where[]> {
    for (let take = 8; ; take *= 16) {
      const rows = await reader.findMany({
        where: narrow(scope, within),
        orderBy: nest(hops, { [field.name]: sort }),
        select: nest(hops, selecting([...keyFields(owner), field]), 'select'),
        take,
      })
      const times = (await fineTimes(reader, column, rows)) as string[]
      const stray = rows.filter((_, index) => {
        const other = times[index] as string
        return sort === 'asc' ? other < time : other > time
      })
      if (stray.length === 0) return []
      const owners = stray.map((row) => ownerRow(column, row) as Row)
      if (stray.length < take) return [nest(hops, isOneOf(owner, owners), 'is')]
    }
  }

  const [earlier, later] = [await strays('asc'), await strays('desc')]
  return {
    same: { AND: [within, ...[...earlier, ...later].map((named) => ({ NOT: named }))] },
    below: [...earlier, on(column, { lt: start })],
    above: [...later, ...(next ? [on(column, { gte: next })] : [])],
  }
}
