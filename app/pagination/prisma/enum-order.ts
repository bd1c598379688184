import type { Enum } from './schema.js'
import type { Reader } from './table.js'

const orders = new WeakMap<Enum, string[]>()

/**
 * An enum's values, least first. PostgreSQL is asked, once: a migration adds a new value at the
 * end of the type, wherever the schema lists it.
 */
export async function enumOrder(reader: Reader, provider: string, type: Enum): Promise<string[]> {
  const known = orders.get(type)
  if (known) return known
  const sorted = await sortedLabels(reader, provider, type)
  const rank = (value: string) => sorted.indexOf(type.labels.get(value) as string)
  const values = [...type.labels.keys()].filter((value) => rank(value) >= 0)
  values.sort((left, right) => rank(left) - rank(right))
  orders.set(type, values)
  return values
}

async function sortedLabels(reader: Reader, provider: string, type: Enum): Promise<string[]> {
  const declared = [...type.labels.values()]
  if (provider === 'sqlite') return declared.sort()
  if (provider !== 'postgresql') return declared
  const rows = await reader.sql<{ label: string }>(
    `SELECT unnest(enum_range(NULL::${reader.qualify(type)}))::text AS label`,
  )
  return rows.map((row) => row.label)
}
