import { narrow } from '../prisma/filters.js'
import { countRows, fetchRows, type List } from '../prisma/list.js'
import { totalOrder } from '../prisma/order.js'
import type { Reader, Row, Where } from '../prisma/table.js'
import type { Run, SliceRequest } from '../source.js'
import type { CountedIndex } from './declaration.js'
import { HIDDEN, locate } from './locate.js'
import { directionIn, type Match, matchOf } from './match.js'
import { plainFields } from './plain-fields.js'

/** Whether a counted index answers a list's numbered pages. */
export interface Explanation {
  counted: boolean
  reason: string
}

type Paged = Row & {
  where?: Where
  orderBy?: unknown
  distinct?: unknown
  skip?: number
  take?: number
}

/** The rows of a longer page are not named to Prisma one by one, but skipped to. */
const MOST_NAMED = 5000

/** The match, or why there is none, or `undefined` if query extensions may yet change `where`. */
export function foresee(list: List, indexes: CountedIndex[]): Match | string | undefined {
  const { table, order, where } = list
  if (indexes.length === 0) return `No list of ${table.model.name} is declared in counted.`
  const isOpen = table.hasQueryExtensions && indexes.some((index) => directionIn(index, order))
  return isOpen ? undefined : matchOf(table, indexes, order, where)
}

/** Reads the list's first row as a page would, and tells which way it went. */
export async function explain(list: List, indexes: CountedIndex[]): Promise<Explanation> {
  const foreseen = foresee(list, indexes)
  if (typeof foreseen === 'string') return { counted: false, reason: foreseen }
  const first = { offset: 0, limit: 1, withTotal: false }
  const { counted, reason } = await list.table.snapshot((reader) =>
    sliceByCounts(list, reader, first, indexes),
  )
  return { counted, reason }
}

/** A page of plain columns is one statement. A transaction would cost more than all the rest. */
export async function sliceAtOnce(list: List, match: Match, { offset, limit }: SliceRequest) {
  const fields = plainFields(list)
  const take = limit ?? Number.MAX_SAFE_INTEGER
  const page = fields && (await locate(list.table.reader, match, { skip: offset, take, fields }))
  return page && { ...page, hasBefore: offset > 0, hasAfter: offset + take < page.total }
}

/**
 * Any other page is fetched by Prisma, and the index steps in as that query leaves for the
 * database. So it answers for the `where` that the caller's query extensions have made.
 */
export async function sliceByCounts(
  list: List,
  reader: Reader,
  { offset, limit, withTotal }: SliceRequest,
  indexes: CountedIndex[],
): Promise<Run<Row> & Explanation> {
  let reason = 'A query extension answered the query itself.'
  let total: number | null = null

  async function step(args: Paged, query: (args: Row) => Promise<unknown>) {
    const { where = {}, orderBy, distinct = [], skip = 0, take = Infinity } = args
    const order = totalOrder(list.table, orderBy, [distinct].flat().length > 0)
    const match = matchOf(list.table, indexes, order, where)
    if (typeof match === 'string') {
      reason = match
      return query(args)
    }
    const isNamed = take <= MOST_NAMED
    const { unique, keys } = match.index
    const fields = unique.filter((part) => keys.includes(part)).map(({ field }) => field)
    const page = await locate(reader, match, { skip, take: isNamed ? take : 0, fields })
    reason = page ? `${match.index.option} matches.` : HIDDEN
    total = page?.total ?? null
    if (!page || !isNamed) return query(args)
    return query({
      ...args,
      where: narrow(where, among(page.rows)),
      skip: 0,
      take: page.rows.length,
    })
  }

  const fetch = { skip: offset, take: limit && limit + 1 }
  const found = await fetchRows(list, reader.endingIn(step), fetch)
  const rows = found.slice(0, limit ?? undefined)
  const counted = total !== null
  if (withTotal) total ??= await countRows(list, reader)
  const hasAfter = found.length > rows.length
  return { rows, hasBefore: offset > 0, hasAfter, total, counted, reason }
}

export function totalByCounts(list: List, reader: Reader, indexes: CountedIndex[]) {
  async function step(args: Paged, query: (args: Row) => Promise<unknown>) {
    const match = matchOf(list.table, indexes, list.order, args.where)
    const none = { skip: 0, take: 0, fields: [] }
    const page = typeof match === 'string' ? null : await locate(reader, match, none)
    return page ? page.total : query(args)
  }
  return countRows(list, reader.endingIn(step))
}

function among(keys: Row[]): Where {
  const [name, ...others] = Object.keys(keys[0] ?? {})
  if (!name || others.length > 0) return { OR: keys }
  return { [name]: { in: keys.map((key) => key[name]) } }
}
