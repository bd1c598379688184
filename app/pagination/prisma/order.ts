import type { Field, Model } from './schema.js'
import { givenEntries, type Row, type Table } from './table.js'
import { isComparable } from './values.js'

export interface Column {
  /** The relations that lead to the field, as `author` does in `{ author: { name: 'asc' } }`. */
  hops: Field[]
  /** The model that has the field. */
  owner: Model
  field: Field
  descending: boolean
  /** Where the list has its nulls, if this column can be null. */
  nulls: 'first' | 'last' | undefined
}

interface Sort {
  sort: string
  nulls: Column['nulls']
}

/** The caller's `orderBy`, made total by a unique key. */
export interface Order {
  /** What a cursor holds: the sort columns if the order is seekable, else the model's key. */
  columns: Column[]
  /** Whether `where` can say "after these values". It cannot for `_count`, or with `distinct`. */
  seekable: boolean
  forward: object[]
  /** Only a seekable order is ever read from its end. */
  backward: object[]
  name: string
}

export function totalOrder(table: Table, orderBy: unknown, distinct: boolean): Order {
  const { model } = table
  const terms = [orderBy].flat().flatMap(givenEntries)
  const asked = terms.map(([name, sort]) => columnOf(table, model, [], name, sort))
  const known = asked.filter((column) => column !== undefined)

  // The key follows the last column's direction, so that one plain index serves the whole order.
  const descending = known[known.length - 1]?.descending ?? false
  const key = (model.keys[0] ?? []).map(
    (field): Column => ({ hops: [], owner: model, field, descending, nulls: undefined }),
  )
  const tieBreakers = key.filter(({ field }) => !sortsBy(known, field))
  const columns = untilUnique(model, [...known, ...tieBreakers])

  const seekable =
    !distinct &&
    key.length > 0 &&
    known.length === asked.length &&
    columns.every(({ field }) => isComparable(field))
  if (seekable) {
    const forward = columns.map((column) => termOf(column, false))
    const backward = columns.map((column) => termOf(column, true))
    return { columns, seekable, forward, backward, name: model.name + JSON.stringify(forward) }
  }
  const forward = [
    ...terms.map(([name, sort]) => ({ [name]: sort })),
    ...tieBreakers.map((column) => termOf(column, false)),
  ]
  return { columns: key, seekable, forward, backward: [], name: model.name }
}

/** Gives `undefined` for what is no plain column. If that is a mistake, Prisma will name it. */
function columnOf(
  table: Table,
  owner: Model,
  hops: Field[],
  name: string,
  spec: unknown,
): Column | undefined {
  const field = owner.fields.get(name)
  if (!field || field.list || !spec) return undefined
  if (field.relation) {
    const [inner, ...others] = givenEntries(spec)
    if (!inner || others.length > 0) return undefined
    return columnOf(table, field.relation, [...hops, field], ...inner)
  }

  const { sort, nulls } =
    typeof spec === 'string' ? { sort: spec, nulls: undefined } : (spec as Sort)
  if (sort !== 'asc' && sort !== 'desc') return undefined
  if (nulls !== undefined && nulls !== 'first' && nulls !== 'last') return undefined
  const descending = sort === 'desc'
  const nullIsLargest = table.provider === 'postgresql'
  const usualNulls = nullIsLargest === descending ? 'first' : 'last'
  const nullable = [...hops, field].some((step) => step.optional)
  return { hops, owner, field, descending, nulls: nullable ? (nulls ?? usualNulls) : undefined }
}

function sortsBy(columns: Column[], field: Field): boolean {
  return columns.some((column) => column.field === field && column.hops.length === 0)
}

/** Columns that come after a whole unique key decide nothing. */
function untilUnique(model: Model, columns: Column[]): Column[] {
  const last = columns.findIndex((_, index) =>
    model.keys.some((key) => key.every((field) => sortsBy(columns.slice(0, index + 1), field))),
  )
  return columns.slice(0, last + 1)
}

function termOf({ hops, field, descending, nulls }: Column, reversed: boolean): object {
  const sort = descending === reversed ? 'asc' : 'desc'
  const placed = { sort, nulls: (nulls === 'first') === reversed ? 'last' : 'first' }
  return nest(hops, { [field.name]: field.optional ? placed : sort })
}

/** Puts `inner` at the end of the relations, each wrapped as `is` or `select` would have it. */
export function nest(hops: Field[], inner: Row, wrapper?: string): Row {
  return hops.reduceRight(
    (nested, hop) => ({ [hop.name]: wrapper ? { [wrapper]: nested } : nested }),
    inner,
  )
}

/** The related row that has this column, or `null` where a relation on the way is empty. */
export function ownerRow(column: Column, row: Row): Row | null {
  return column.hops.reduce<Row | null>((at, hop) => (at?.[hop.name] as Row | null) ?? null, row)
}
