// Runs hold real keys and counts, so only a role that could read every row may see them.

import type { CountedIndex } from '../declaration.js'
import { literal } from '../literals.js'

const KEPT = ['short_runs', 'long_runs', 'pending']

export function access({ ownSchema, schema, at, table }: CountedIndex): string {
  const oid = `${literal(table)}::regclass`
  const each = (write: (name: string) => string, between = '\n') => KEPT.map(write).join(between)
  const grants = `
GRANT USAGE ON SCHEMA ${schema} TO PUBLIC;
GRANT SELECT ON ${at}listed, ${each((name) => `${at}seen_${name}`, ', ')} TO PUBLIC;`

  return `
-- Readers go through these views, which are empty to a role that cannot read the whole table.
CREATE FUNCTION ${at}sees_all() RETURNS boolean LANGUAGE sql STABLE
  RETURN has_table_privilege(${oid}, 'SELECT') AND NOT row_security_active(${oid});
${each((name) => `CREATE VIEW ${at}seen_${name} AS SELECT * FROM ${at}${name} WHERE ${at}sees_all();`)}${ownSchema ? grants : ''}

-- Default privileges may have opened the tables themselves to a tenant's role.
IF (SELECT relrowsecurity FROM pg_class WHERE oid = ${oid}) THEN
${each((name) => `  ALTER TABLE ${at}${name} ENABLE ROW LEVEL SECURITY;`)}
END IF;`
}
