import type { CountedIndex } from '../declaration.js'
import { listArguments, of, orderOf } from './phrases.js'

/** A query for the runs whose sizes are not what the table holds. It reads every row. */
export function miscountsSql(index: CountedIndex): string {
  const { at, per, keys } = index
  const all = of('', [...per, ...keys])
  const list = listArguments(index, '')
  const eachList = per.length > 0 ? `PARTITION BY ${of('', per)} ` : ''
  return `
    WITH entries AS (
      SELECT ${all}, true AS is_run, size AS kept, 0 AS actual FROM ${at}seen_short_runs
      UNION ALL SELECT ${all}, false, size, 0 FROM ${at}seen_pending, unnest(changes)
      UNION ALL SELECT ${all}, false, 0, 1 FROM ${at}listed
    ), placed AS (
      SELECT *, count(*) FILTER (WHERE is_run) OVER (${eachList}ORDER BY ${orderOf(keys)}) AS run FROM entries
    ), summed AS (
      SELECT DISTINCT ON (long_id) long_id, ${all}, sum(size) OVER (PARTITION BY long_id)::int AS size
      FROM ${at}seen_short_runs ORDER BY long_id, ${orderOf(keys)}
    )
    SELECT format('Run %s of the list %s counts %s rows, and has %s.', run, ROW(${of('', per)}), sum(kept), sum(actual)) AS problem
    FROM placed GROUP BY ${list}run HAVING sum(kept) <> sum(actual)
    UNION ALL
    SELECT format('A long run is kept as %s, and its short runs make %s.', ROW(${of('long.', keys)}, long.size), ROW(${of('summed.', keys)}, summed.size))
    FROM ${at}seen_long_runs AS long FULL JOIN summed ON long_id = long.id
    WHERE (${of('long.', keys)}, long.size) IS DISTINCT FROM (${of('summed.', keys)}, summed.size)`
}
