// Who else may use what Folio keeps in a database, which holds drafts and sessions.

import type { Pool, PoolClient } from 'pg'
import { madeByMigrations } from './migrations.ts'

type Database = Pool | PoolClient

/** The roles as which Supabase, Neon and PostgREST let anyone on the web query a database. */
const WEB_ROLES = ['anon', 'anonymous', 'authenticated', 'web_anon']

/** `objects` are Folio's, and `grants` those on them to anyone but the owner. Grantee 0 is PUBLIC. */
const CATALOGUE = `WITH relations AS (
    SELECT oid, relkind, relowner, relacl, relname FROM pg_class WHERE relnamespace = 'public'::regnamespace
  ), named AS (
    SELECT oid FROM relations WHERE ($1::text[] || 'table _prisma_migrations'::text) @> ARRAY[CASE
      WHEN relkind IN ('r', 'p') THEN 'table ' WHEN relkind IN ('v', 'm') THEN 'view ' WHEN relkind = 'S' THEN 'sequence '
    END || relname]
  ), objects AS (
    SELECT CASE relkind WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END AS kind, format('public.%I', relname) AS name,
      relkind = 'r' AND relname <> '_prisma_migrations' AS holds_rows, relowner AS owner, relacl AS acl
    FROM relations WHERE oid IN (TABLE named) OR relkind = 'S' AND oid IN (
      SELECT objid FROM pg_depend WHERE classid = 'pg_class'::regclass AND refobjid IN (TABLE named)
    )
    UNION ALL
    SELECT 'ROUTINE', oid::regprocedure::text, false, proowner, coalesce(proacl, acldefault('f', proowner))
    FROM pg_proc WHERE pronamespace = 'public'::regnamespace
      AND CASE prokind WHEN 'p' THEN 'procedure ' ELSE 'function ' END || proname = ANY($1)
    UNION ALL
    -- Whoever may not use a schema can reach nothing in it.
    SELECT 'SCHEMA', quote_ident(nspname), false, nspowner, nspacl
    FROM pg_namespace WHERE nspname <> 'public' AND 'schema ' || nspname = ANY($1)
  ), grants AS (
    SELECT kind, name, holds_rows, privilege_type AS privilege, grantee,
      CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS role
    FROM objects, aclexplode(acl) WHERE grantee <> owner
  )`

async function list(database: Database, select: string, ...values: unknown[]): Promise<string[]> {
  const text = `${CATALOGUE} ${select}`
  const { rows } = await database.query({
    text,
    values: [madeByMigrations(), ...values],
    rowMode: 'array',
  })
  return rows.flat()
}

/** The roles that may read every table, as one for a replica or a backup does. */
export const wholeReaders = (database: Database) =>
  list(
    database,
    `SELECT role FROM grants WHERE holds_rows AND privilege = 'SELECT' AND grantee <> 0 AND role <> ALL($2)
     GROUP BY role HAVING count(DISTINCT name) = (SELECT count(*) FROM objects WHERE holds_rows)`,
    WEB_ROLES,
  )

/** Statements that let these roles go on reading everything, after a migration has added to it. */
export const grantsFor = (database: Database, readers: string[]) =>
  list(
    database,
    `SELECT format(CASE kind
       WHEN 'SCHEMA' THEN 'GRANT USAGE ON SCHEMA %2$s TO %3$s; GRANT SELECT ON ALL TABLES IN SCHEMA %2$s TO %3$s'
       ELSE 'GRANT SELECT ON %s %s TO %s'
     END, kind, name, reader)
     FROM objects, unnest($2::text[]) AS reader WHERE kind <> 'ROUTINE'`,
    readers,
  )

/**
 * Statements that close the web's roles out, if there are any. They are part of PUBLIC, which may
 * run every function, so each other role that reads a table is given the functions and schemas by name.
 */
export const closures = (database: Database) =>
  list(
    database,
    `SELECT statement FROM (
       SELECT format('REVOKE ALL ON %s %s FROM %s CASCADE', kind, name, role) AS statement
       FROM grants WHERE grantee = 0 OR role = ANY($2)
       UNION
       SELECT format('GRANT %s ON %s %s TO %s', CASE kind WHEN 'SCHEMA' THEN 'USAGE' ELSE 'EXECUTE' END, kind, name, role)
       FROM (
         SELECT kind, name, role FROM objects, (
           SELECT role FROM grants WHERE holds_rows AND grantee <> 0 AND role <> ALL($2)
           UNION SELECT 'pg_read_all_data'
         ) AS readers WHERE kind IN ('ROUTINE', 'SCHEMA')
         EXCEPT SELECT kind, name, role FROM grants
       ) AS missing
     ) AS statements WHERE EXISTS (SELECT FROM pg_roles WHERE rolname = ANY($2))`,
    WEB_ROLES,
  )

/** One line on who else has been given a table or a view, or null. */
export async function grantsWarning(database: Database): Promise<string | null> {
  const roles = await list(
    database,
    `SELECT role FROM grants WHERE kind = 'TABLE' AND role <> current_user::regrole::text
     UNION SELECT rolname::text FROM pg_roles
     WHERE rolname = ANY($2) AND has_table_privilege(oid, 'public.posts', 'SELECT, UPDATE') ORDER BY 1`,
    WEB_ROLES,
  )
  if (roles.length === 0) return null
  return `Other database roles can reach Folio's tables, which hold drafts and sessions: ${roles.join(', ')}. Revoke any that you did not set up for a replica or a backup.`
}
