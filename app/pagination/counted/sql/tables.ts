import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'
import { orderOf } from './phrases.js'

/** The rows of `relation` that the index counts, under the index's own column names. */
export function listedIn({ per, keys, where }: CountedIndex, relation: string, size = 1): string {
  const columns = [...per, ...keys].map(({ expression, name }) => `${expression} AS ${name}`)
  const filter = where.length > 0 ? ` WHERE ${where.join(' AND ')}` : ''
  return `SELECT ${columns.join(', ')}, ${size} AS size FROM ${relation}${filter}`
}

export function tables(index: CountedIndex): string {
  const { schema, table, per, keys } = index
  const order = orderOf([...per, ...keys])
  const guarded = ['short_runs', 'long_runs', 'pending'].map(
    (name) => `ALTER TABLE ${schema}.${name} ENABLE ROW LEVEL SECURITY;
CREATE POLICY whole_table ON ${schema}.${name} FOR SELECT USING ((SELECT ${schema}.sees_all()));`,
  )
  return `
-- Prisma Migrate does not look into this schema, and dropping it takes the whole index away.
CREATE SCHEMA ${schema};

-- The view also makes PostgreSQL refuse a change of type, which would alter keys with no trigger.
CREATE VIEW ${schema}.listed WITH (security_invoker) AS
  ${listedIn(index, table)};

-- A short run holds the rows from its key to the next one's. A long run sums neighbouring short ones.
CREATE TABLE ${schema}.short_runs (LIKE ${schema}.listed, id uuid PRIMARY KEY, long_id uuid) WITH (fillfactor = 80);
CREATE INDEX ON ${schema}.short_runs (${order});
CREATE INDEX ON ${schema}.short_runs (long_id, ${orderOf(keys)});
CREATE TABLE ${schema}.long_runs (LIKE ${schema}.listed, id uuid PRIMARY KEY) WITH (fillfactor = 50);
CREATE INDEX ON ${schema}.long_runs (${order});

-- What the runs do not count yet: keys of size 1 that came, and of size -1 that went. A statement's
-- changes share a row, so that a bulk load leaves readers no million dead rows to pass over.
CREATE TABLE ${schema}.pending (changes ${schema}.listed[] NOT NULL)
  WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 200);
ALTER TABLE ${schema}.pending ALTER changes SET STORAGE EXTERNAL;

CREATE TABLE ${schema}.folds AS SELECT 0::bigint AS done;

-- Keys and counts are shown only to a role that could read them all from the table itself.
CREATE FUNCTION ${schema}.sees_all() RETURNS boolean LANGUAGE sql STABLE
  RETURN has_table_privilege(${literal(table)}::regclass, 'SELECT') AND NOT row_security_active(${literal(table)}::regclass);
${guarded.join('\n')}
GRANT USAGE ON SCHEMA ${schema} TO PUBLIC;
GRANT SELECT ON ${schema}.listed, ${schema}.short_runs, ${schema}.long_runs, ${schema}.pending TO PUBLIC;`
}
