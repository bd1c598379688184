// The index steps in as a query leaves for the database, after the caller's query extensions. So it
// answers for the `where` that they have made, and they see the queries that they would without it.

import { narrow } from '../prisma/filters.js'
import { countRows, fetchRows, type List } from '../prisma/list.js'
import type { Reader, Row, Where } from '../prisma/table.js'
import type { Run, SliceRequest } from '../source.js'
import type { CountedIndex } from './declaration.js'
import { HIDDEN, type Located, locate } from './locate.js'
import { directionIn, matchOf } from './match.js'

/** Whether a counted index answers a list's numbered pages. */
export interface Explanation {
  counted: boolean
  reason: string
}

type Paged = Row & { where?: Where; skip?: number; take?: number }

/** The rows of a longer page are not named one by one, but skipped to. */
const MOST_NAMED = 5000

/** Why no index is worth trying. Under a query extension, `where` is not yet what it will be. */
export function whyUncounted(list: List, indexes: CountedIndex[]): string | undefined {
  const { table, order, where, distinct } = list
  if (indexes.length === 0) return `No list of ${table.model.name} is declared in counted.`
  const isOrdered = indexes.some((index) => directionIn(index, order) !== undefined)
  if (isOrdered && table.hasQueryExtensions) return undefined
  const match = matchOf(table, indexes, { where, distinct, orderBy: order.forward })
  return typeof match === 'string' ? match : undefined
}

/** Reads the list's first row as a page would, and tells which way it went. */
export async function explain(list: List, indexes: CountedIndex[]): Promise<Explanation> {
  const refusal = whyUncounted(list, indexes)
  if (refusal) return { counted: false, reason: refusal }
  const first = { offset: 0, limit: 1, withTotal: false }
  const { counted, reason } = await list.table.snapshot((reader) =>
    sliceByCounts(list, reader, first, indexes),
  )
  return { counted, reason }
}

export async function sliceByCounts(
  list: List,
  reader: Reader,
  { offset, limit, withTotal }: SliceRequest,
  indexes: CountedIndex[],
): Promise<Run<Row> & Explanation> {
  let reason = 'A query extension answered the query itself.'
  let total: number | null = null
  const counting = reader.endingIn(async (args, query) => {
    const { where = {}, skip = 0, take = Infinity, ...rest } = args as Paged
    const isNamed = take <= MOST_NAMED
    const found = await consult(list, reader, indexes, args, skip, isNamed ? take : 0)
    reason = found.reason
    if (!found.located) return query(args)
    total = found.located.total
    if (!isNamed) return query(args)
    const { rows } = found.located
    return query({ ...rest, where: narrow(where, among(rows)), take: rows.length })
  })

  const found = await fetchRows(list, counting, { skip: offset, take: limit && limit + 1 })
  const rows = found.slice(0, limit ?? undefined)
  const counted = total !== null
  if (withTotal) total ??= await countRows(list, reader)
  return {
    rows,
    hasBefore: offset > 0,
    hasAfter: found.length > rows.length,
    total,
    counted,
    reason,
  }
}

export function totalByCounts(list: List, reader: Reader, indexes: CountedIndex[]) {
  const counting = reader.endingIn(async (args, query) => {
    const ordered = { ...args, orderBy: list.order.forward }
    const { located } = await consult(list, reader, indexes, ordered, 0, 0)
    return located ? located.total : query(args)
  })
  return countRows(list, counting)
}

async function consult(
  { table }: List,
  reader: Reader,
  indexes: CountedIndex[],
  args: Row,
  skip: number,
  take: number,
): Promise<{ located: Located | null; reason: string }> {
  const match = matchOf(table, indexes, args)
  if (typeof match === 'string') return { located: null, reason: match }
  const located = await locate(reader, match, skip, take)
  return { located, reason: located ? `${match.index.option} matches.` : HIDDEN }
}

function among(keys: Row[]): Where {
  const [name, ...others] = Object.keys(keys[0] ?? {})
  if (!name || others.length > 0) return { OR: keys }
  return { [name]: { in: keys.map((key) => key[name]) } }
}
