// The pieces of SQL that depend on an index's columns. `of('run.')` gives `run.k1, run.k2`.

import type { CountedIndex } from '../declaration.js'
import type { Part } from '../parts.js'

/** Plans are kept for the connection's life, and one chosen for small tables would ruin large ones. */
export const INDEXES_ONLY = `SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off`

export const of = (prefix: string, parts: Part[]) =>
  parts.map(({ name }) => prefix + name).join(', ')

export function orderOf(parts: Part[], backward = false, prefix = ''): string {
  const term = ({ name, descending }: Part) => name + (descending === backward ? '' : ' DESC')
  return parts.map((part) => prefix + term(part)).join(', ')
}

/** Keeps the rows of the list that `prefix` names. */
export function inList({ per }: CountedIndex, prefix: string): string {
  return per.map(({ name }) => `${name} = ${prefix}${name}`).join(' AND ') || 'true'
}

/** The parameters that name a list, and the arguments for them. Each ends in a comma. */
export function listParameters({ at, per }: CountedIndex): string {
  return per.map(({ name }) => `of_${name} ${at}listed.${name}%TYPE, `).join('')
}

export function listArguments({ per }: CountedIndex, prefix: string): string {
  return per.map(({ name }) => `${prefix}${name}, `).join('')
}

/** Drops the comma of a list's last argument, where no other follows. */
export const alone = (list: string) => list.slice(0, -2)

/** Whether a row's key comes before the one that `prefix` names. */
export function before({ keys }: CountedIndex, prefix: string): string {
  return `(${rangesFrom(keys, prefix, true, false).join(' OR ')})`
}

/** The first `limit` rows of a relation from a key on, or backward from it, the key included. */
export function seek(
  index: CountedIndex,
  relation: string,
  prefix: string,
  { limit, backward = false }: { limit: string; backward?: boolean },
): string {
  const end = `ORDER BY ${orderOf(index.keys, backward)} LIMIT ${limit}`
  const from = `SELECT * FROM ${index.at}${relation} WHERE ${inList(index, prefix)}`
  const ranges = rangesFrom(index.keys, prefix, backward, true)
  const scans = ranges.map((range) => `${from} AND ${range} ${end}`)
  if (scans.length === 1) return scans.join()
  return `${scans.map((scan) => `(${scan})`).join(' UNION ALL ')} ${end}`
}

/** A row comparison runs one way, so there is one range of the b-tree for each change of direction. */
function rangesFrom(keys: Part[], prefix: string, backward: boolean, inclusive: boolean): string[] {
  const turns = keys.flatMap((key, n) => (key.descending === keys[n - 1]?.descending ? [] : n))
  return turns.map((start, turn) => {
    const parts = keys.slice(start, turns[turn + 1])
    const sign = parts[0]?.descending === backward ? '>' : '<'
    const orEqual = inclusive && turn === turns.length - 1 ? '=' : ''
    const ties = keys.slice(0, start).map(({ name }) => `${name} = ${prefix}${name}`)
    return [...ties, `(${of('', parts)}) ${sign}${orEqual} (${of(prefix, parts)})`].join(' AND ')
  })
}
