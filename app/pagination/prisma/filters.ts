import type { SortValue } from '../source.js'
import { type Column, nest } from './order.js'
import type { Field, Model } from './schema.js'
import type { Row, Where } from './table.js'
import { nextMillisecond, sameValues, toSortValue } from './values.js'

/** The caller's conditions stay at the top level, where query extensions look for them. */
export function narrow(where: Where, ...conditions: Where[]): Where {
  const { AND = [] } = where
  return { ...where, AND: [...[AND].flat(), ...conditions] }
}

export function on({ hops, field }: Column, filter: unknown): Where {
  return nest(hops, { [field.name]: filter }, 'is')
}

export function isNull({ hops, field }: Column): Where {
  const ways = [...hops, field].flatMap((step, depth) =>
    step.optional ? [nest(hops.slice(0, depth), { [step.name]: null }, 'is')] : [],
  )
  return { OR: ways }
}

export function isNotNull(column: Column): Where {
  return column.field.optional ? on(column, { not: null }) : { NOT: isNull(column) }
}

/** All that Prisma would read as this value: for a fine time, its whole millisecond. */
export function readsAs(field: Field, value: unknown): object {
  if (!field.fine) return { equals: value }
  const next = nextMillisecond(field, value as Date)
  return { gte: value, ...(next && { lt: next }) }
}

export function keyFields(model: Model): Field[] {
  return model.keys[0] ?? []
}

export function selecting(fields: Field[]): Row {
  return Object.fromEntries(fields.map(({ name }) => [name, true]))
}

export function identityOf(model: Model, row: Row): SortValue[] {
  return keyFields(model).map((field) => toSortValue(field, row[field.name]))
}

export function isSameRow(model: Model, left: Row, right: Row): boolean {
  return sameValues(identityOf(model, left), identityOf(model, right))
}

export function isOneOf(model: Model, rows: Row[]): Where {
  const fields = keyFields(model)
  const [first] = fields
  if (first && fields.length === 1 && !first.fine) {
    return { [first.name]: { in: rows.map((row) => row[first.name]) } }
  }
  const matching = (row: Row) =>
    fields.map((field) => [field.name, readsAs(field, row[field.name])])
  return { OR: rows.map((row) => Object.fromEntries(matching(row))) }
}
