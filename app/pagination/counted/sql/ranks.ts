// From a key to its rank, and from a rank to its rows. The runs count what has been folded, and the
// table shows what is true, so each sum over runs is put right by the changes that are waiting.

import type { CountedIndex } from '../declaration.js'
import type { Part } from '../parts.js'
import {
  alone,
  before,
  INDEXES_ONLY,
  inList,
  listArguments,
  listParameters,
  orderOf,
  seek,
} from './phrases.js'

export function ranks(index: CountedIndex): string {
  return [waiting, size, rank, edge, slice].map((write) => write(index)).join('\n')
}

const waiting = (index: CountedIndex, { at } = index) => `
-- The pending changes of one list, which each function below is given.
CREATE FUNCTION ${at}waiting(${alone(listParameters(index))}) RETURNS ${at}listed[]
LANGUAGE plpgsql STABLE SET jit = off SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN ARRAY(SELECT change FROM ${at}seen_pending, unnest(changes) AS change WHERE ${inList(index, 'of_')});
END $$;`

const size = (index: CountedIndex, { at } = index) => `
CREATE FUNCTION ${at}size(${listParameters(index)}waiting ${at}listed[]) RETURNS bigint
LANGUAGE plpgsql STABLE ${INDEXES_ONLY} AS $$
BEGIN
  RETURN (SELECT coalesce(sum(size), 0) FROM ${at}seen_long_runs WHERE ${inList(index, 'of_')})
    + (SELECT coalesce(sum(size), 0) FROM unnest(waiting));
END $$;`

const rank = (index: CountedIndex, { at } = index) => `
-- How many rows of a list come before a key: long runs, short runs, and a part of one short run.
CREATE FUNCTION ${at}rank(place ${at}listed, waiting ${at}listed[]) RETURNS bigint
LANGUAGE plpgsql STABLE ${INDEXES_ONLY} AS $$
DECLARE
  run ${at}seen_short_runs;
BEGIN
  run := (SELECT holder FROM (${seek(index, 'seen_short_runs', 'place.', { limit: '1', backward: true })}) AS holder);
  IF run.id IS NULL THEN
    RETURN (SELECT coalesce(sum(size), 0) FROM unnest(waiting) WHERE ${before(index, 'place.')});
  END IF;
  RETURN (
    SELECT coalesce(sum(size), 0) FROM (
      SELECT size FROM ${at}seen_long_runs WHERE ${inList(index, 'run.')} AND ${before(index, 'run.')} AND id <> run.long_id
      UNION ALL
      SELECT size FROM ${at}seen_short_runs WHERE long_id = run.long_id AND ${before(index, 'run.')}
      UNION ALL
      SELECT size FROM unnest(waiting) WHERE ${before(index, 'run.')}
      UNION ALL
      SELECT size FROM (${seek(index, 'listed', 'run.', { limit: 'run.size + cardinality(waiting)' })}) AS held
      WHERE ${before(index, 'place.')}
    ) AS passed
  );
END $$;`

function edge(index: CountedIndex): string {
  const { at, keys } = index
  const { flagsNull, descending } = keys[0] as Part
  const isNullable = flagsNull !== undefined
  const sign = descending ? '<' : '>'
  const beyond = (sign: string) =>
    isNullable ? `(k1, k2) ${sign} (${!flagsNull}, bound)` : `k1 ${sign} bound`
  const first = (range: string) =>
    `SELECT * INTO place FROM ${at}listed WHERE ${inList(index, 'of_')} AND ${range} ORDER BY ${orderOf(keys)} LIMIT 1;`
  const atNulls = `IF bound IS NULL THEN\n    ${first(`k1 ${sign} ${descending}`)}\n  ELS`

  return `
-- How many rows come before a value of the first sort column, or else up to the end of its ties.
CREATE FUNCTION ${at}edge(
  ${listParameters(index)}bound ${at}listed.k${isNullable ? 2 : 1}%TYPE, past boolean, waiting ${at}listed[]
) RETURNS bigint LANGUAGE plpgsql STABLE ${INDEXES_ONLY} AS $$
DECLARE
  place ${at}listed;
BEGIN
  ${isNullable ? atNulls : ''}IF past THEN
    ${first(beyond(sign))}
  ELSE
    ${first(beyond(`${sign}=`))}
  END IF;
  RETURN CASE WHEN FOUND THEN ${at}rank(place, waiting) ELSE ${at}size(${listArguments(index, 'of_')}waiting) END;
END $$;`
}

/**
 * The hard spot. A run's true rank is the sum of the runs before it, plus the waiting changes
 * before it, and nobody wants to merge those into every step of the sum. But `n` changes move no
 * rank by more than `n`. So the runs alone are searched for a rank `n` short of the wanted one,
 * which gives a run that starts at or before the page, and only that run's rank is put right:
 *
 *     aim  = first - n
 *     run  = the last one whose folded rank is at most aim
 *     rows = SELECT … WHERE key >= run.key OFFSET first - (folded rank + changes before run.key)
 */
function slice(index: CountedIndex): string {
  const { at, keys } = index
  const order = orderOf(keys)
  const runHoldingAim = (level: string, among: string) => `FROM (
    SELECT *, passed + sum(size) OVER (ORDER BY ${order} ROWS UNBOUNDED PRECEDING) AS reach
    FROM ${at}seen_${level} WHERE ${among}
  ) AS runs WHERE reach > aim ORDER BY ${order} LIMIT 1;`

  return `
-- The rows of rank \`first\` and up. Aiming short by the number of waiting changes finds a run that
-- starts no later than they do, whichever way those changes have moved it.
CREATE FUNCTION ${at}slice(${listParameters(index)}first bigint, take bigint, waiting ${at}listed[])
RETURNS SETOF ${at}listed LANGUAGE plpgsql STABLE ${INDEXES_ONLY} AS $$
DECLARE
  aim bigint := first - cardinality(waiting);
  passed bigint := 0;
  long uuid;
  run record;
BEGIN
  IF aim <= 0 OR take = 0 THEN
    RETURN QUERY SELECT * FROM ${at}listed WHERE ${inList(index, 'of_')} ORDER BY ${order} OFFSET first LIMIT take;
    RETURN;
  END IF;
  SELECT id, reach - size INTO long, passed ${runHoldingAim('long_runs', inList(index, 'of_'))}
  SELECT * INTO run ${runHoldingAim('short_runs', 'long_id = long')}
  passed := run.reach - run.size;
  IF aim < first THEN
    passed := passed + (SELECT coalesce(sum(size), 0) FROM unnest(waiting) WHERE ${before(index, 'run.')});
  END IF;
  RETURN QUERY SELECT * FROM (
    ${seek(index, 'listed', 'run.', { limit: 'first - passed + take' })}
  ) AS onward OFFSET first - passed;
END $$;`
}
