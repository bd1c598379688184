// Writers only append to `pending`, so they share no row and never wait for each other.

import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'
import { of } from './phrases.js'
import { listedIn } from './tables.js'

/** About one change in this many has its transaction fold. A bulk write is sure to. */
const FOLD_EVERY = 24
const CHANGES_IN_A_ROW = 10_000

const EVENTS = {
  insert: 'REFERENCING NEW TABLE new_rows ',
  update: 'REFERENCING NEW TABLE new_rows OLD TABLE old_rows ',
  delete: 'REFERENCING OLD TABLE old_rows ',
  truncate: '',
}

export const triggerNames = ({ name }: CountedIndex) =>
  Object.keys(EVENTS).map((event) => `${name}_${event}`)

export function append({ at, per, keys }: CountedIndex, changes: string): string {
  return `INSERT INTO ${at}pending SELECT array_agg(ROW(${of('', [...per, ...keys])}, size)::${at}listed)
    FROM (SELECT *, row_number() OVER () / ${CHANGES_IN_A_ROW} AS batch FROM (
      ${changes}
    ) AS changes) AS numbered GROUP BY batch;`
}

export function triggers(index: CountedIndex): string {
  const { name, schema, at, table, per, keys } = index
  const columns = of('', [...per, ...keys])
  const [came, went] = [listedIn(index, 'new_rows'), listedIn(index, 'old_rows', -1)]
  const moved = `SELECT ${columns}, sum(size)::int AS size FROM (
        ${came}
        UNION ALL ${went}
      ) AS both_sides GROUP BY ${columns} HAVING sum(size) <> 0`
  const attached = Object.entries(EVENTS).map(
    ([event, rows]) => `CREATE TRIGGER ${name}_${event} AFTER ${event.toUpperCase()} ON ${table}
  ${rows}EXECUTE FUNCTION ${at}note_changes();
ALTER TABLE ${table} ENABLE ALWAYS TRIGGER ${name}_${event};`,
  )

  return `
CREATE FUNCTION ${at}note_changes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET jit = off AS $$
#variable_conflict use_column
BEGIN
  IF TG_RELID <> ${literal(table)}::regclass THEN
    RAISE 'This function counts another table.';
  ELSIF TG_OP = 'INSERT' THEN
    ${append(index, came)}
  ELSIF TG_OP = 'DELETE' THEN
    ${append(index, went)}
  ELSIF TG_OP = 'UPDATE' THEN
    ${append(index, moved)}
  ELSE
    -- A table cannot be truncated while its deferred triggers are still to fire.
    SET CONSTRAINTS ${schema}.${name}_fold IMMEDIATE;
    TRUNCATE ${at}pending, ${at}short_runs, ${at}long_runs;
    SET CONSTRAINTS ${schema}.${name}_fold DEFERRED;
  END IF;
  RETURN NULL;
END $$;

${attached.join('\n')}

-- Folding waits for the commit, so that a long transaction keeps nobody else from it. Inside another
-- trigger the table may hold rows whose changes are not noted yet, and a serializable transaction
-- would fail for having read what others write, so neither folds.
CREATE FUNCTION ${at}fold_at_commit() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET enable_seqscan = off AS $$
BEGIN
  IF pg_trigger_depth() > 1 OR current_setting('transaction_isolation') = 'serializable' THEN RETURN NULL; END IF;
  IF EXISTS (SELECT FROM ${at}pending WHERE ctid = NEW.ctid) THEN
    PERFORM ${at}fold();
  END IF;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER ${name}_fold AFTER INSERT ON ${at}pending INITIALLY DEFERRED FOR EACH ROW
  WHEN (random() * ${FOLD_EVERY} < cardinality(NEW.changes)) EXECUTE FUNCTION ${at}fold_at_commit();
ALTER TABLE ${at}pending ENABLE ALWAYS TRIGGER ${name}_fold;`
}
