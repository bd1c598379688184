import type { Column } from '../prisma/order.js'
import type { Field } from '../prisma/schema.js'
import { quote, type Table } from '../prisma/table.js'
import type { SortValue } from '../source.js'
import { anyValue, literal, sentAs, textOf, typeOf } from './literals.js'

/** A column of the index. It is never null, so that keys compare as rows do: `(k1, k2) < (5, 42)`. */
export interface Part {
  /** `p1` for what tells the lists apart, and `k1` for what orders each. */
  name: string
  field: Field
  expression: string
  type: string
  descending: boolean
  /** A nullable field takes two parts. The first is a flag, which has this value for a null. */
  flagsNull?: boolean
}

type Sorted = Pick<Column, 'field' | 'descending' | 'nulls'>

export function partsOf(table: Table, prefix: 'p' | 'k', columns: Sorted[]): Part[] {
  const parts = columns.flatMap(({ field, descending, nulls }): Omit<Part, 'name'>[] => {
    const column = quote(field.column)
    const value = { field, descending, type: typeOf(table, field), expression: column }
    if (!field.optional) return [value]
    const flagsNull = (nulls === 'last') !== descending
    const flag = `(${column} IS ${flagsNull ? '' : 'NOT '}NULL)`
    return [
      { ...value, type: 'boolean', expression: flag, flagsNull },
      { ...value, expression: `coalesce(${column}, ${literal(textOf(field, anyValue(field)))})` },
    ]
  })
  return parts.map((part, index) => ({ ...part, name: `${prefix}${index + 1}` }))
}

/** What a part holds for a value of its field. */
export function partText(table: Table, { field, flagsNull }: Part, value: SortValue): string {
  if (flagsNull !== undefined) return String((value === null) === flagsNull)
  return value === null ? textOf(field, anyValue(field)) : sentAs(table, field, value)
}
