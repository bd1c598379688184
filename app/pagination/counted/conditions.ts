import type { Field, Model } from '../prisma/schema.js'
import { givenEntries, quote } from '../prisma/table.js'
import { fits, isComparable, toSortValue } from '../prisma/values.js'
import type { SortValue } from '../source.js'
import { literal, textOf } from './literals.js'

/** One of the things that a `where` asks all at once. Two are the same if their SQL is. */
export interface Condition {
  /** `null` for what an index cannot keep: a relation, `contains`, a value of the wrong type. */
  sql: string | null
  /** The field or the word, such as `OR`, that it stands under. */
  name: string
  comparison?: { field: Field; operator: string; value: SortValue }
}

const SIGNS: Record<string, string> = {
  equals: '=',
  not: '<>',
  lt: '<',
  lte: '<=',
  gt: '>',
  gte: '>=',
}

export function conditionsOf(model: Model, where: unknown): Condition[] {
  return givenEntries(where).flatMap(([name, filter]): Condition[] => {
    if (name === 'AND') return [filter].flat().flatMap((inner) => conditionsOf(model, inner))
    if (name === 'OR' || name === 'NOT') return [{ name, sql: alternatives(model, name, filter) }]
    const field = model.fields.get(name)
    if (!field || !isColumn(field)) return [{ name, sql: null }]
    const isFilter = filter && [Object.prototype, null].includes(Object.getPrototypeOf(filter))
    const operations = isFilter ? filter : { equals: filter }
    return givenEntries(operations).map(([operator, operand]) => compare(field, operator, operand))
  })
}

export function isColumn(field: Field): boolean {
  const isUnsupported = field.type.startsWith('Unsupported')
  return !field.relation && !field.list && !isUnsupported && isComparable(field)
}

function compare(field: Field, operator: string, operand: unknown): Condition {
  const { name } = field
  const column = quote(field.column)
  if (operand === null && (operator === 'equals' || operator === 'not')) {
    const sql = `${column} IS ${operator === 'not' ? 'NOT ' : ''}NULL`
    return { name, sql, comparison: { field, operator, value: null } }
  }

  const values = [operand].flat().map((value) => toSortValue(field, value))
  const [value = null] = values
  if (value === null || !values.every((one) => fits(field, one))) return { name, sql: null }
  const literals = values.map((one) => literal(textOf(field, one))).sort()
  if (operator === 'in' || operator === 'notIn') {
    return {
      name,
      sql: `${column} ${operator === 'in' ? 'IN' : 'NOT IN'} (${literals.join(', ')})`,
    }
  }
  const sign = SIGNS[operator]
  if (typeof sign !== 'string' || Array.isArray(operand)) return { name, sql: null }
  return { name, sql: `${column} ${sign} ${literals[0]}`, comparison: { field, operator, value } }
}

/** Prisma's `NOT` is true when none of its parts is. Empty parts have rules of their own. */
function alternatives(model: Model, word: 'OR' | 'NOT', filter: unknown): string | null {
  const parts = [filter].flat().map((inner) => conditionsOf(model, inner).map(({ sql }) => sql))
  if (parts.length === 0 || parts.some((all) => all.length === 0 || all.includes(null))) return null
  const any = parts.map((all) => all.sort().join(' AND ')).sort()
  return `${word === 'NOT' ? 'NOT ' : ''}(${any.join(' OR ')})`
}
