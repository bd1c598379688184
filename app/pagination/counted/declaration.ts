import { checksum } from '../cursor.js'
import { flag } from '../options.js'
import { invalid } from '../paginator-error.js'
import { type Column, totalOrder } from '../prisma/order.js'
import type { Field } from '../prisma/schema.js'
import { givenEntries, type Table } from '../prisma/table.js'
import { conditionsOf, isColumn } from './conditions.js'
import { type Part, partsOf } from './parts.js'
import { of } from './sql/phrases.js'

/** A list of a model to keep counted, or with `per` one list for each shop or author. */
export interface CountedList {
  orderBy?: object | readonly object[]
  /** The fields that a call gives one value each. */
  per?: readonly string[]
  /** What every call's `where` also says. */
  where?: object
  /** Calls the index `counted_<name>`, for SQL of your own to read. */
  name?: string
  /** `false` keeps the index beside the table, for a role that may not create a schema. */
  ownSchema?: boolean
}

/** By model, named as on the client. */
export type CountedLists = Record<string, readonly CountedList[]>

export interface CountedIndex {
  /** Where it was declared: `counted.order[0]`. */
  option: string
  name: string
  ownSchema: boolean
  schema: string
  /** What the name of each of its objects begins with: `counted_orders.` or `public.counted_orders_`. */
  at: string
  /** Changes with anything that the installed SQL would have to change with. */
  fingerprint: string
  table: string
  /** The SQL of each constant condition. */
  where: string[]
  per: Part[]
  keys: Part[]
  columns: Column[]
  /** The parts that name a row of the table. */
  unique: Part[]
}

/** Raised when the library can no longer read what its earlier SQL installed. */
const FORMAT = 1

export function countedIndex(table: Table, option: string, declared: CountedList): CountedIndex {
  if (table.provider !== 'postgresql') throw invalid(option, 'PostgreSQL', table.provider)
  const known = /^(orderBy|per|where|name|ownSchema)$/
  if (!declared || givenEntries(declared).some(([key]) => !known.test(key))) {
    throw invalid(option, 'an object of orderBy, per, where, name and ownSchema', declared)
  }

  const perFields = perFieldsOf(table, `${option}.per`, declared.per)
  const columns = columnsOf(table, `${option}.orderBy`, declared.orderBy, perFields)
  const where = constantsOf(table, `${option}.where`, declared.where)
  const ascending = (field: Field) => ({ field, descending: false, nulls: 'last' as const })
  const per = partsOf(table, 'p', perFields.map(ascending))
  const keys = partsOf(table, 'k', columns)

  const held = (field: Field) =>
    !field.fine && [...per, ...keys].some((part) => part.field === field)
  const key = table.model.keys.find((fields) => fields.every(held))
  const unique = [...per, ...keys].filter(({ field }) => key?.includes(field))
  if (!keys.some((part) => unique.includes(part))) {
    throw invalid(option, 'a unique key beyond per, with no time finer than milliseconds', declared)
  }

  const qualified = table.reader.qualify(table.model)
  const parts = [...per, ...keys].map(({ name, expression, type, descending }) => [
    name,
    expression,
    type,
    descending,
  ])
  const fingerprint = checksum(JSON.stringify([FORMAT, qualified, where, parts, of('', unique)]))
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('')
  const names = namesOf(table, option, declared, fingerprint)
  return { option, ...names, fingerprint, table: qualified, where, per, keys, columns, unique }
}

/** Kept short, since PostgreSQL cuts the longest name that is made from them at 63 bytes. */
function namesOf(table: Table, option: string, declared: CountedList, fingerprint: string) {
  const stem = table.model.dbName.toLowerCase().replace(/\W/g, '_').slice(0, 23)
  const name = `counted_${declared.name ?? `${stem}_${fingerprint}`}`
  if (!/^[a-z\d_]{9,40}$/.test(name)) {
    throw invalid(`${option}.name`, 'up to 32 small letters, digits and underscores', declared.name)
  }
  const ownSchema = flag(`${option}.ownSchema`, declared.ownSchema ?? true)
  const schema = ownSchema ? name : table.reader.schemaOf(table.model)
  return { name, ownSchema, schema, at: ownSchema ? `${name}.` : `${schema}.${name}_` }
}

function perFieldsOf({ model }: Table, option: string, names: readonly string[] = []): Field[] {
  return [...new Set([names].flat())].map((name) => {
    const field = model.fields.get(name)
    if (field && isColumn(field)) return field
    throw invalid(option, `columns of ${model.name} that can be compared`, name)
  })
}

function columnsOf(table: Table, option: string, orderBy: unknown, per: Field[]): Column[] {
  const { seekable, columns } = totalOrder(table, orderBy, false)
  if (!seekable || columns.some(({ hops, field }) => hops.length > 0 || !isColumn(field))) {
    throw invalid(
      option,
      `columns of ${table.model.name} itself that a cursor can seek in`,
      orderBy,
    )
  }
  return columns.filter(({ field }) => !per.includes(field))
}

function constantsOf({ model }: Table, option: string, where: unknown): string[] {
  const all = conditionsOf(model, where).map(({ sql, name }) => {
    if (sql) return sql
    throw invalid(option, `columns of ${model.name} compared with values that they can hold`, name)
  })
  return [...new Set(all)].sort()
}
