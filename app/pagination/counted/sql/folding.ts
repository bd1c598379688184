// Moves pending changes into the runs, and keeps the runs near their sizes.

import type { CountedIndex } from '../declaration.js'
import { alone, before, INDEXES_ONLY, inList, listArguments, of, orderOf, seek } from './phrases.js'

/** The first half of the advisory lock's key. The second is the index's own. */
const LOCK = 0x666f6c64

export function folding(index: CountedIndex): string {
  return [sizes, recut, regroup, fold].map((write) => write(index)).join('\n')
}

const sizes = ({ at }: CountedIndex) => `
-- The rows in a short run, and the short runs in a long one. Either is cut when it has doubled.
CREATE FUNCTION ${at}short_size() RETURNS int LANGUAGE sql IMMUTABLE RETURN 64;
CREATE FUNCTION ${at}long_size() RETURNS int LANGUAGE sql IMMUTABLE RETURN 96;
CREATE FUNCTION ${at}even_share(total int, usual int) RETURNS int LANGUAGE sql IMMUTABLE
  RETURN ceil(total::numeric / greatest(1, total / usual));`

const recut = (index: CountedIndex, { at, per, keys } = index) => `
-- Cuts a short run into even ones. Others go on writing, so the keys that it counts are those in
-- the table, less the changes that have come since, both read by one statement.
CREATE FUNCTION ${at}recut(run ${at}short_runs) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  share int := ${at}even_share(run.size, ${at}short_size());
BEGIN
  WITH waiting AS MATERIALIZED (
    SELECT * FROM unnest(${at}waiting(${alone(listArguments(index, 'run.'))})) WHERE NOT ${before(index, 'run.')}
  ), folded AS (
    SELECT ${of('', keys)}, row_number() OVER (ORDER BY ${orderOf(keys)}) - 1 AS place
    FROM (
      (${seek(index, 'listed', 'run.', { limit: 'run.size + (SELECT count(*) FROM waiting)' })})
      UNION ALL SELECT ${of('', [...per, ...keys])}, -size FROM waiting
    ) AS both_sides
    GROUP BY ${of('', keys)} HAVING sum(size) > 0
  ), cut AS (
    INSERT INTO ${at}short_runs
    SELECT ${listArguments(index, 'run.')}${of('', keys)}, least(share, run.size - place), gen_random_uuid(), run.long_id
    FROM folded WHERE place % share = 0 AND place BETWEEN 1 AND run.size - 1
    RETURNING size
  )
  UPDATE ${at}short_runs SET size = size - (SELECT coalesce(sum(size), 0) FROM cut) WHERE id = run.id;
END $$;`

const regroup = (index: CountedIndex, { at, per, keys } = index) => `
-- Makes a long run anew from its short ones: none if they are gone, and several if they are many.
CREATE FUNCTION ${at}regroup(long uuid) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  members uuid[] := ARRAY(SELECT id FROM ${at}short_runs WHERE long_id = long ORDER BY ${orderOf(keys)});
  share int := greatest(1, ${at}even_share(cardinality(members), ${at}long_size()));
BEGIN
  DELETE FROM ${at}long_runs WHERE id = long;
  FOR start IN REVERSE (cardinality(members) - 1) / share * share + 1..1 BY share LOOP
    DECLARE
      piece uuid := CASE start WHEN 1 THEN long ELSE gen_random_uuid() END;
    BEGIN
      IF start > 1 THEN
        UPDATE ${at}short_runs SET long_id = piece WHERE id = ANY (members[start:start + share - 1]);
      END IF;
      INSERT INTO ${at}long_runs
      SELECT ${of('', [...per, ...keys])}, (SELECT sum(size) FROM ${at}short_runs WHERE long_id = piece), piece
      FROM ${at}short_runs WHERE id = members[start];
    END;
  END LOOP;
END $$;`

function fold(index: CountedIndex): string {
  const { at, per, keys } = index
  const group = `${listArguments(index, 'change.')}holder.id`
  return `
-- One transaction folds at a time, and none waits for its turn.
CREATE FUNCTION ${at}fold() RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT
${INDEXES_ONLY} AS $$
DECLARE
  moved record;
  run ${at}short_runs;
  reshaped uuid[] := '{}';
  longs uuid[] := '{}';
BEGIN
  PERFORM FROM ${at}listed WHERE false;
  IF NOT EXISTS (SELECT FROM ${at}pending) THEN RETURN; END IF;
  IF NOT pg_try_advisory_xact_lock(${LOCK}, '${at}folds'::regclass::oid::int) THEN RETURN; END IF;
  -- A snapshot older than the last fold shows runs that are gone. It learns so here, and gives way.
  BEGIN
    UPDATE ${at}folds SET done = done + 1;
    IF NOT FOUND THEN RETURN; END IF;
  EXCEPTION WHEN serialization_failure THEN RETURN;
  END;

  FOR moved IN
    WITH taken AS (DELETE FROM ${at}pending RETURNING changes)
    SELECT DISTINCT ON (${group}) ${of('change.', [...per, ...keys])}, holder.id,
      sum(change.size) OVER (PARTITION BY ${group}) AS size
    FROM taken, unnest(changes) AS change LEFT JOIN LATERAL (
      ${seek(index, 'short_runs', 'change.', { limit: '1', backward: true })}
    ) AS holder ON true
    ORDER BY ${group}, ${orderOf(keys, false, 'change.')}
  LOOP
    -- Keys before a list's first run: that run reaches back to the least of them, or is now made.
    IF moved.id IS NULL THEN
      UPDATE ${at}short_runs SET (${of('', keys)}) = ROW(${of('moved.', keys)})
      WHERE id = (SELECT id FROM ${at}short_runs WHERE ${inList(index, 'moved.')} ORDER BY ${orderOf(keys)} LIMIT 1)
      RETURNING id INTO moved.id;
      IF NOT FOUND THEN
        INSERT INTO ${at}short_runs VALUES (${of('moved.', [...per, ...keys])}, 0, gen_random_uuid(), gen_random_uuid())
        RETURNING id INTO moved.id;
      END IF;
      reshaped := reshaped || moved.id;
    END IF;
    UPDATE ${at}short_runs SET size = size + moved.size WHERE id = moved.id RETURNING * INTO run;
    UPDATE ${at}long_runs SET size = size + moved.size WHERE id = run.long_id;
    IF run.size NOT BETWEEN 1 AND 2 * ${at}short_size() THEN reshaped := reshaped || run.id; END IF;
  END LOOP;

  FOR run IN SELECT * FROM ${at}short_runs WHERE id = ANY (reshaped) LOOP
    IF run.size = 0 THEN
      DELETE FROM ${at}short_runs WHERE id = run.id;
    ELSIF run.size > 2 * ${at}short_size() AND ${at}sees_all() THEN
      PERFORM ${at}recut(run);
    END IF;
    longs := longs || run.long_id;
  END LOOP;
  PERFORM ${at}regroup(long) FROM (SELECT DISTINCT unnest(longs)) AS touched (long);
END $$;`
}
