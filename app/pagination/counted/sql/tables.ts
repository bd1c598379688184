import type { CountedIndex } from '../declaration.js'
import { orderOf } from './phrases.js'

/** The rows of `relation` that the index counts, under the index's own column names. */
export function listedIn({ per, keys, where }: CountedIndex, relation: string, size = 1): string {
  const columns = [...per, ...keys].map(({ expression, name }) => `${expression} AS ${name}`)
  const filter = where.length > 0 ? ` WHERE ${where.join(' AND ')}` : ''
  return `SELECT ${columns.join(', ')}, ${size} AS size FROM ${relation}${filter}`
}

export function tables(index: CountedIndex): string {
  const { at, table, per, keys } = index
  const order = orderOf([...per, ...keys])
  return `
-- The view also makes PostgreSQL refuse a change of type, which would alter keys with no trigger.
CREATE VIEW ${at}listed WITH (security_invoker) AS
  ${listedIn(index, table)};

-- A short run holds the rows from its key to the next one's. A long run sums neighbouring short ones.
CREATE TABLE ${at}short_runs (LIKE ${at}listed, id uuid PRIMARY KEY, long_id uuid) WITH (fillfactor = 80);
CREATE INDEX ON ${at}short_runs (${order});
CREATE INDEX ON ${at}short_runs (long_id, ${orderOf(keys)});
CREATE TABLE ${at}long_runs (LIKE ${at}listed, id uuid PRIMARY KEY) WITH (fillfactor = 50);
CREATE INDEX ON ${at}long_runs (${order});

-- What the runs do not count yet: keys of size 1 that came, and of size -1 that went. A statement's
-- changes share a row, so that a bulk load leaves readers no million dead rows to pass over.
CREATE TABLE ${at}pending (changes ${at}listed[] NOT NULL)
  WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 200);
ALTER TABLE ${at}pending ALTER changes SET STORAGE EXTERNAL;

CREATE TABLE ${at}folds AS SELECT 0::bigint AS done;`
}
