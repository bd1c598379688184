import type { List } from '../prisma/list.js'
import type { Field } from '../prisma/schema.js'
import { givenEntries } from '../prisma/table.js'
import { isColumn } from './conditions.js'

/**
 * The fields of a list's rows, if a raw query gives each just as `findMany` would. It does not for
 * a relation, an array or JSON, or where an extension has a say.
 */
export function plainFields({ table, shape }: List): Field[] | undefined {
  const { model, scalars, omitted } = table
  const [option, ...others] = Object.keys(shape)
  if (table.hasQueryExtensions || table.hasComputedFields || others.length > 0) return undefined
  if (option && option !== 'select' && option !== 'omit') return undefined

  const given = givenEntries(option && shape[option])
  const isPlain = ([name, value]: [string, unknown]) =>
    scalars.includes(name) && typeof value === 'boolean'
  if (!given.every(isPlain)) return undefined

  const asked = Object.fromEntries(given)
  const names =
    option === 'select'
      ? Object.keys(asked).filter((name) => asked[name])
      : scalars.filter((name) => !(asked[name] ?? omitted[name]))
  const fields = names.map((name) => model.fields.get(name) as Field)
  const isRead = (field: Field) => isColumn(field) && field.native !== 'Oid'
  return fields.length > 0 && fields.every(isRead) ? fields : undefined
}
