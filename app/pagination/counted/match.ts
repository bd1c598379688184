import type { Column, Order } from '../prisma/order.js'
import type { Table } from '../prisma/table.js'
import { type Condition, conditionsOf } from './conditions.js'
import type { CountedIndex } from './declaration.js'
import { sentAs } from './literals.js'
import { type Part, partText } from './parts.js'

/** A place in a list: before the rows whose first sort column has `value`, or just past them. */
interface Edge {
  /** `null` is the place where the nulls meet the values. */
  value: string | null
  past: boolean
}

/** The stretch of one list that a call asks for. */
export interface Match {
  index: CountedIndex
  per: string[]
  since?: Edge
  until?: Edge
  /** Whether the call reads the list from its end. */
  reversed: boolean
}

/** The index that answers a call, or else why none does. */
export function matchOf(
  table: Table,
  indexes: CountedIndex[],
  order: Order,
  where: unknown,
): Match | string {
  const conditions = conditionsOf(table.model, where)
  const reasons: string[] = []
  for (const index of indexes) {
    const match = matchOne(table, index, order, conditions)
    if (typeof match !== 'string') return match
    reasons.push(`${index.option} ${match}.`)
  }
  return reasons.join(' ')
}

function matchOne(
  table: Table,
  index: CountedIndex,
  order: Order,
  conditions: Condition[],
): Match | string {
  const direction = directionIn(index, order)
  if (!direction) return order.seekable ? 'has another order' : 'needs an order that can be sought'
  const lacking = index.where.find((sql) => !conditions.some((given) => given.sql === sql))
  if (lacking) return `needs the condition ${lacking}`

  const used = new Set(conditions.filter(({ sql }) => sql && index.where.includes(sql)))
  const match: Match = { index, reversed: direction === 'reversed', per: [] }
  for (const part of index.per) {
    const pin = conditions.find(
      ({ comparison }) => comparison?.field === part.field && comparison.operator === 'equals',
    )
    if (!pin?.comparison) return `needs one value of ${part.field.name}`
    match.per.push(partText(table, part, pin.comparison.value))
    used.add(pin)
  }

  const other = conditions.find(
    (condition) => !used.has(condition) && !bound(table, match, condition),
  )
  if (other) return `does not count by this condition on ${other.name}`
  // No null lies in a range, so the range ends where they begin.
  const { nulls } = index.columns[0] as Column
  if (nulls && (match.since || match.until)) {
    match[nulls === 'first' ? 'since' : 'until'] ??= { value: null, past: false }
  }
  return match
}

/** Which way an order runs through an index, if it is the index's own or the reverse of it. */
export function directionIn({ per, columns }: CountedIndex, order: Order) {
  const asked = order.columns.filter(
    ({ hops, field }) => hops.length > 0 || !per.some((part) => part.field === field),
  )
  const flipped = asked[0]?.descending !== columns[0]?.descending
  const agrees = ({ hops, field, descending, nulls }: Column, at: number) =>
    hops.length === 0 &&
    field === columns[at]?.field &&
    (descending !== columns[at].descending) === flipped &&
    (!nulls || (nulls !== columns[at].nulls) === flipped)
  if (!order.seekable || asked.length !== columns.length || !asked.every(agrees)) return undefined
  return flipped ? 'reversed' : 'same'
}

/** Narrows the match by a range on the first sort column. Each side can be set once. */
function bound(table: Table, match: Match, { comparison }: Condition): boolean {
  const { field, descending } = match.index.keys[0] as Part
  if (comparison?.field !== field || comparison.value === null) return false
  const value = sentAs(table, field, comparison.value)
  const operators = comparison.operator === 'equals' ? ['gte', 'lte'] : [comparison.operator]
  return operators.every((operator) => {
    const side = operator.startsWith('gt') === descending ? 'until' : 'since'
    if (operator === 'not' || match[side]) return false
    match[side] = { value, past: operator.endsWith('e') === (side === 'until') }
    return true
  })
}
