import type { SortValue } from '../source.js'
import type { Field } from './schema.js'

const EARLIEST = Date.parse('0001-01-01T00:00:00.000Z')
const LATEST = Date.parse('9999-12-31T23:59:59.999Z')
const END_OF_DAY = Date.parse('1970-01-01T23:59:59.999Z')

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const DECIMAL = /^-?\d{1,1000}(\.\d{1,1000})?$/
const INTEGER = /^-?\d{1,19}$/
const NUL_OR_LONE_SURROGATE = /[\0\ud800-\udfff]/u

/** Whether Prisma's filters compare this field in the order that the database sorts it. */
export function isComparable({ type, native = '' }: Field): boolean {
  return !/^(Bytes|Json)$/.test(type) && !/^(Money|Inet|Xml|Bit|VarBit|Timetz)$/.test(native)
}

/** A value of a row, or of `parseCursor`, in the one form that keys hold. `fits` judges it. */
export function toSortValue({ type }: Field, value: unknown): SortValue {
  const isText = typeof value === 'string'
  if (type === 'Int' && isText && INTEGER.test(value)) return Number(value)
  if (type === 'BigInt' && INTEGER.test(String(value))) return BigInt(String(value))
  if (type === 'DateTime' && isText) return new Date(value)
  if (type === 'Decimal' && typeof value === 'number') return String(value)
  if (type === 'Decimal' && isDecimal(value)) return value.toFixed()
  if (value instanceof Uint8Array) return btoa(String.fromCharCode(...value))
  return value as SortValue
}

export function toArgument({ type }: Field, value: SortValue): unknown {
  if (type !== 'Bytes') return value
  return Uint8Array.from(atob(value as string), (character) => character.charCodeAt(0))
}

/** Whether the column could hold this value. The database answers any other with an error. */
export function fits(field: Field, value: unknown): boolean {
  if (field.enum) return field.enum.labels.has(value as string)
  switch (field.type) {
    case 'Boolean':
      return typeof value === 'boolean'
    case 'Int':
      return Number.isInteger(value) && fitsInteger(field, value as number)
    case 'BigInt':
      return typeof value === 'bigint' && BigInt.asIntN(64, value) === value
    case 'Float':
      return typeof value === 'number' && fitsFloat(field, value)
    case 'Decimal':
      return typeof value === 'string' && DECIMAL.test(value)
    case 'DateTime':
      return value instanceof Date && value.getTime() >= EARLIEST && value.getTime() <= LATEST
    case 'Bytes':
      return typeof value === 'string' && /^([\w+/]{4})*([\w+/]{2}[\w+/=]=)?$/.test(value)
    default:
      if (typeof value !== 'string') return false
      return field.native === 'Uuid' ? UUID.test(value) : !NUL_OR_LONE_SURROGATE.test(value)
  }
}

/** One millisecond on, or `undefined` where the column's range ends. */
export function nextMillisecond(field: Field, time: Date): Date | undefined {
  const last = field.native === 'Time' ? END_OF_DAY : LATEST
  return time.getTime() < last ? new Date(time.getTime() + 1) : undefined
}

export function sameValues(left: readonly SortValue[], right: readonly SortValue[]): boolean {
  return left.every((value, index) => value?.valueOf() === right[index]?.valueOf())
}

function fitsInteger({ native = '' }: Field, value: number): boolean {
  if (/^(Oid|Unsigned)/.test(native)) return value >= 0 && value < 2 ** 32
  const bound = native === 'SmallInt' ? 2 ** 15 : 2 ** 31
  return value >= -bound && value < bound
}

function fitsFloat({ native }: Field, value: number): boolean {
  const stored = native === 'Real' ? Math.fround(value) : value
  return Number.isFinite(stored) && (stored !== 0 || value === 0)
}

function isDecimal(value: unknown): value is { toFixed(): string } {
  return typeof value === 'object' && value !== null && 'toFixed' in value
}
