import { quote } from '../../prisma/table.js'
import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'

/** The b-tree in which the rows of a run are found. One that the table has already will do. */
export function bTree(index: CountedIndex): string {
  const { name, at, table, per, keys, where } = index
  const parts = [...per, ...keys]
  const columns = parts.map(
    ({ expression, descending }) => expression + (descending ? ' DESC' : ''),
  )
  const nullable = parts.filter((part) => part.flagsNull !== undefined)
  const included = nullable.map(({ field }) => quote(field.column)).join(', ')
  const create = [
    `CREATE INDEX ${name} ON ${table} (${columns.join(', ')}, (${at}mark()))`,
    ...(included ? [`INCLUDE (${included})`] : []),
    ...(where.length > 0 ? [`WHERE ${where.join(' AND ')}`] : []),
  ].join(' ')

  return `
-- Prisma Migrate leaves alone a b-tree that has an expression, and this one goes when the index does.
CREATE FUNCTION ${at}mark() RETURNS boolean LANGUAGE sql IMMUTABLE RETURN true;
${included || where.length > 0 ? `${create};` : unlessPresent(index, create)}`
}

function unlessPresent({ table, per, keys }: CountedIndex, create: string): string {
  const names = [...per, ...keys].map(({ field }) => literal(field.column)).join(', ')
  const definitions = [false, true].map((backward) => {
    const sorted = keys.map(({ descending }) => (descending === backward ? '%I' : '%I DESC'))
    return `format('(${[...per.map(() => '%I'), ...sorted].join(', ')})', ${names})`
  })
  return `IF NOT EXISTS (
  SELECT FROM pg_index WHERE indrelid = ${literal(table)}::regclass AND indisvalid
    AND split_part(pg_get_indexdef(indexrelid), ' USING btree ', 2) IN (
      ${definitions.join(',\n      ')}
    )
) THEN
  ${create};
END IF;`
}
