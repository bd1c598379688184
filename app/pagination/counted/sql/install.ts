import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'
import { access } from './access.js'
import { bTree } from './b-tree.js'
import { folding } from './folding.js'
import { page } from './page.js'
import { ranks } from './ranks.js'
import { tables } from './tables.js'
import { append, triggers } from './triggers.js'

/** Replaces a table's indexes with these. It is one statement, so it is atomic wherever it is run. */
export function installSql(table: string, indexes: CountedIndex[]): string {
  const oid = `${literal(table)}::regclass`
  const namesakes = indexes.map(({ at }) => literal(`${at}uninstall`)).join(', ')
  return `-- The counted lists of ${table}, written by $counted.sql() of folio-pagination.
DO $counted$
DECLARE
  earlier regproc;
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
  SELECT DISTINCT to_regproc(name) FROM unnest(ARRAY[${namesakes}]::text[] || ARRAY(
    SELECT regexp_replace(tgfoid::regproc::text, 'note_changes$', 'uninstall') FROM pg_trigger
    WHERE tgrelid = ${oid} AND tgfoid::regproc::text ~ 'counted_.*note_changes$'
  )) AS name WHERE to_regproc(name) IS NOT NULL
LOOP
  LOCK ${table};
  EXECUTE format('SELECT %s()', earlier);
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
  const { at } = index
  const fill = `
${append(index, `TABLE ${at}listed`)}
PERFORM ${at}fold();
TRUNCATE ${at}pending;
ANALYZE ${at}short_runs, ${at}long_runs;`
  const definitions = [tables, access, bTree, ranks, page, folding].map((write) => write(index))
  const all = [...definitions, fill, triggers(index)].join('\n')
  const schema = `\n-- Prisma Migrate does not look into this schema.\nCREATE SCHEMA ${index.schema};\n`
  return `${index.ownSchema ? schema : ''}${all}\n${uninstall(index, all)}`
}

function uninstall({ ownSchema, schema, at }: CountedIndex, creation: string): string {
  const dropEach = (kind: string) => {
    const names = creation.split(`CREATE ${kind} ${at}`).map((rest) => /^\w+/.exec(rest)?.[0])
    return names.slice(1).map((name) => `DROP ${kind} IF EXISTS ${at}${name} CASCADE;`)
  }
  const drops = ownSchema
    ? [`DROP SCHEMA ${schema} CASCADE;`]
    : ['FUNCTION', 'TABLE', 'VIEW'].flatMap(dropEach)
  return `
CREATE FUNCTION ${at}uninstall() RETURNS void LANGUAGE plpgsql SET client_min_messages = warning AS $$
BEGIN
  DROP FUNCTION ${at}uninstall;
  ${drops.join('\n  ')}
END $$;`
}
