import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'
import type { Part } from '../parts.js'
import { alone, of } from './phrases.js'
import { triggerNames } from './triggers.js'

/** Past this many pending changes, in all lists together, a reader that may write folds them. */
const OVERDUE = 500

/** The one function that the pager calls. It takes a `Match`, and gives what `locate` reads. */
export function page(index: CountedIndex): string {
  const { at, table, per, keys, unique } = index
  const list = per.map(({ type }, turn) => `(asked->'per'->>${turn})::${type}, `).join('')
  const lead = keys.find((part) => part.flagsNull === undefined) as Part
  const edge = (side: string) =>
    `${at}edge(${list}(asked->'${side}'->>'value')::${lead.type}, (asked->'${side}'->'past')::boolean, waiting)`
  const named = unique.map(({ name }, n) => `u${n + 1} ${at}listed.${name}%TYPE`)
  const triggers = triggerNames(index)

  return `
CREATE FUNCTION ${at}page(asked jsonb)
RETURNS TABLE (state text, total float8, ${named.join(', ')})
LANGUAGE plpgsql STABLE ROWS 10 SET plan_cache_mode = force_generic_plan SET jit = off AS $$
DECLARE
  waiting ${at}listed[];
  -- Ranks: the call's rows are [low, high), and its page starts at \`first\`.
  low bigint := 0;
  high bigint;
  first bigint;
  skip bigint := asked->'skip';
  take bigint := asked->'take';
BEGIN
  IF NOT ${at}sees_all() THEN
    state := 'hidden';
  -- Naming the table locks it before the runs, as TRUNCATE does, so the two cannot deadlock.
  ELSIF asked->>'fingerprint' <> '${index.fingerprint}' OR ${triggers.length} <> (
    SELECT count(*) FROM pg_trigger WHERE tgrelid = ${literal(table)}::regclass AND tgenabled <> 'D'
      AND tgname IN (${triggers.map(literal).join(', ')}) AND NOT EXISTS (SELECT FROM ${at}listed WHERE false)
  ) THEN
    state := 'stale';
  END IF;
  IF state IS NOT NULL THEN RETURN NEXT; RETURN; END IF;

  waiting := ${at}waiting(${alone(list)});
  IF asked->'since' IS NOT NULL THEN
    low := ${edge('since')};
  END IF;
  IF asked->'until' IS NOT NULL THEN
    high := greatest(low, ${edge('until')});
  ELSE
    high := ${at}size(${list}waiting);
  END IF;
  state := CASE
    WHEN (SELECT sum(cardinality(changes)) FROM ${at}seen_pending) > ${OVERDUE}
      AND current_setting('transaction_read_only') = 'off' THEN 'overdue' ELSE 'well'
  END;
  total := high - low;
  take := least(take, high - low - skip);
  IF take <= 0 THEN RETURN NEXT; RETURN; END IF;
  first := CASE WHEN (asked->'reversed')::boolean THEN high - skip - take ELSE low + skip END;
  RETURN QUERY SELECT state, total, ${of('', unique)} FROM ${at}slice(${list}first, take, waiting);
END $$;`
}
