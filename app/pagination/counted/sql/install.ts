import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'
import { bTree } from './b-tree.js'
import { folding } from './folding.js'
import { page } from './page.js'
import { ranks } from './ranks.js'
import { tables } from './tables.js'
import { append, triggers } from './triggers.js'

/** Replaces a table's indexes with these. It is one statement, so it is atomic wherever it is run. */
export function installSql(table: string, indexes: CountedIndex[]): string {
  const oid = `${literal(table)}::regclass`
  const schemas = literal(`{${indexes.map(({ schema }) => schema)}}`)
  return `-- The counted lists of ${table}, written by $counted.sql() of folio-pagination.
DO $counted$
DECLARE
  earlier name;
  path text := current_setting('search_path');
BEGIN

IF current_setting('transaction_isolation') <> 'read committed' THEN
  RAISE 'A counted index must be installed at READ COMMITTED, or it would miss the latest rows.';
ELSIF (SELECT relkind <> 'r' FROM pg_class WHERE oid = ${oid})
  OR EXISTS (SELECT FROM pg_inherits WHERE ${oid} IN (inhrelid, inhparent)) THEN
  RAISE '% cannot be counted: a view, or a partitioned or inherited table, changes without its triggers.', ${oid};
ELSIF row_security_active(${oid}) THEN
  RAISE '% cannot be counted by %, from whom row-level security hides rows.', ${oid}, current_user;
END IF;

FOR earlier IN
  SELECT nspname FROM pg_namespace WHERE nspname = ANY (${schemas}) OR nspname LIKE 'counted\\_%' AND oid IN (
    SELECT pronamespace FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
    WHERE tgrelid = ${oid} AND proname = 'note_changes'
  )
LOOP
  LOCK ${table};
  EXECUTE format('DROP SCHEMA %I CASCADE', earlier);
END LOOP;

LOCK ${table} IN SHARE ROW EXCLUSIVE MODE;
-- The functions that run as their owner keep this path, in which no temporary object comes first.
PERFORM set_config('search_path', path || ', pg_temp', true);
${indexes.map(build).join('\n')}

PERFORM set_config('search_path', path, true);
END $counted$;
`
}

function build(index: CountedIndex): string {
  const { schema } = index
  const fill = `
${append(index, `TABLE ${schema}.listed`)}
PERFORM ${schema}.fold();
TRUNCATE ${schema}.pending;
ANALYZE ${schema}.short_runs, ${schema}.long_runs;`
  const definitions = [tables, bTree, ranks, page, folding].map((write) => write(index))
  return [...definitions, fill, triggers(index)].join('\n')
}
