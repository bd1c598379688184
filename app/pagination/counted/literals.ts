// A field's values, as PostgreSQL writes them.

import type { Field } from '../prisma/schema.js'
import type { Table } from '../prisma/table.js'
import type { SortValue } from '../source.js'

const TYPES: Record<string, string> = {
  Boolean: 'boolean',
  Int: 'int',
  BigInt: 'bigint',
  Float: 'float8',
  Decimal: 'numeric',
  DateTime: 'timestamp',
  String: 'text',
  Char: 'bpchar',
  DoublePrecision: 'float8',
}

/** Without its length or precision, to which a cast would cut the value. */
export function typeOf({ reader }: Table, field: Field): string {
  if (field.enum) return reader.qualify(field.enum)
  const type = field.native ?? field.type
  return TYPES[type] ?? type.toLowerCase()
}

export function textOf(field: Field, value: SortValue): string {
  if (!(value instanceof Date)) return field.enum?.labels.get(String(value)) ?? String(value)
  return field.native === 'Time' ? value.toISOString().slice(11, -1) : value.toISOString()
}

/** A call's value as Prisma would send it. Its adapters leave a time's zone to the session. */
export function sentAs({ hasAdapter }: Table, field: Field, value: SortValue): string {
  const text = textOf(field, value)
  return hasAdapter && value instanceof Date ? text.replace('Z', '') : text
}

/** Some value that the field can hold. */
export function anyValue(field: Field): SortValue {
  if (field.enum) return [...field.enum.labels.keys()].sort()[0] as string
  if (field.native === 'Uuid') return '00000000-0000-0000-0000-000000000000'
  return field.type === 'DateTime' ? new Date(0) : '0'
}

/** A dollar sign is escaped too, as it could end the body of the function that holds the text. */
export function literal(text: string): string {
  const quoted = `'${text.replace(/'/g, "''")}'`
  if (!/[\\$\n]/.test(text)) return quoted
  return `E${quoted.replace(/\\/g, '\\\\').replace(/\$/g, '\\x24').replace(/\n/g, '\\n')}`
}
