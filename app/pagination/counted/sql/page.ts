import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'
import type { Part } from '../parts.js'
import { alone } from './phrases.js'
import { triggerNames } from './triggers.js'

/** Past this many waiting changes, a reader that may write folds them. */
const OVERDUE = 500

/** The one function that the pager calls. It takes a `Match`, and gives what `locate` reads. */
export function page(index: CountedIndex): string {
  const { at, table, per, keys, identity } = index
  const list = per.map(({ type }, turn) => `(asked->'per'->>${turn})::${type}, `).join('')
  const lead = keys.find((part) => part.flagsNull === undefined) as Part
  const edge = (side: string) =>
    `${at}edge(${list}(asked->'${side}'->>'value')::${lead.type}, (asked->'${side}'->'past')::boolean, waiting)`
  const triggers = triggerNames(index)

  return `
CREATE FUNCTION ${at}page(asked jsonb) RETURNS json
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off AS $$
DECLARE
  waiting ${at}listed[];
  -- Ranks: the call's rows are [low, high), and its page starts at \`first\`.
  low bigint := 0;
  high bigint;
  first bigint;
  skip bigint := asked->'skip';
  take bigint := asked->'take';
BEGIN
  IF NOT ${at}sees_all() THEN RETURN '"hidden"'; END IF;
  -- Naming the table locks it before the runs, as TRUNCATE does, so the two cannot deadlock.
  IF asked->>'fingerprint' <> '${index.fingerprint}' OR ${triggers.length} <> (
    SELECT count(*) FROM pg_trigger WHERE tgrelid = ${literal(table)}::regclass AND tgenabled <> 'D'
      AND tgname IN (${triggers.map(literal).join(', ')}) AND NOT EXISTS (SELECT FROM ${at}listed WHERE false)
  ) THEN RETURN '"stale"'; END IF;

  waiting := ${at}waiting(${alone(list)});
  IF asked->'since' IS NOT NULL THEN
    low := ${edge('since')};
  END IF;
  IF asked->'until' IS NOT NULL THEN
    high := greatest(low, ${edge('until')});
  ELSE
    high := ${at}size(${list}waiting);
  END IF;
  take := greatest(0, least(take, high - low - skip));
  first := CASE WHEN take = 0 THEN 0 WHEN (asked->'reversed')::boolean THEN high - skip - take ELSE low + skip END;
  RETURN json_build_object(
    'total', high - low,
    'rows', ARRAY(SELECT ARRAY[${identity.map(asText).join(', ')}] FROM ${at}slice(${list}first, take, waiting)),
    'isOverdue', cardinality(waiting) > ${OVERDUE} AND NOT current_setting('transaction_read_only')::boolean
  );
END $$;`
}

function asText({ name, field }: Part): string {
  return `${field.type === 'DateTime' ? `(extract(epoch FROM ${name}) * 1000)` : name}::text`
}
