-- The counted lists of "public"."comments", written by $counted.sql() of folio-pagination.
DO $counted$
DECLARE
  earlier regproc;
  path text := current_setting('search_path');
BEGIN

IF current_setting('transaction_isolation') <> 'read committed' THEN
  RAISE 'A counted index must be installed at READ COMMITTED, or it would miss the latest rows.';
ELSIF (SELECT relkind <> 'r' FROM pg_class WHERE oid = '"public"."comments"'::regclass)
  OR EXISTS (SELECT FROM pg_inherits WHERE '"public"."comments"'::regclass IN (inhrelid, inhparent)) THEN
  RAISE '% cannot be counted: a view, or a partitioned or inherited table, changes without its triggers.', '"public"."comments"'::regclass;
ELSIF row_security_active('"public"."comments"'::regclass) THEN
  RAISE '% cannot be counted by %, from whom row-level security hides rows.', '"public"."comments"'::regclass, current_user;
END IF;

FOR earlier IN
  SELECT DISTINCT to_regproc(name) FROM unnest(ARRAY['"public".counted_comments_uninstall']::text[] || ARRAY(
    SELECT regexp_replace(tgfoid::regproc::text, 'note_changes$', 'uninstall') FROM pg_trigger
    WHERE tgrelid = '"public"."comments"'::regclass AND tgfoid::regproc::text ~ 'counted_.*note_changes$'
  )) AS name WHERE to_regproc(name) IS NOT NULL
LOOP
  LOCK "public"."comments";
  EXECUTE format('SELECT %s()', earlier);
END LOOP;

LOCK "public"."comments" IN SHARE ROW EXCLUSIVE MODE;
-- The functions that run as their owner keep this path, in which no temporary object comes first.
PERFORM set_config('search_path', path || ', pg_temp', true);

-- The view also makes PostgreSQL refuse a change of type, which would alter keys with no trigger.
CREATE VIEW "public".counted_comments_listed WITH (security_invoker) AS
  SELECT "post_id" AS p1, "thread_at" AS k1, "thread_id" AS k2, "posted_at" AS k3, "id" AS k4, 1 AS size FROM "public"."comments" WHERE "status" = 'approved';

-- A short run holds the rows from its key to the next one's. A long run sums neighbouring short ones.
CREATE TABLE "public".counted_comments_short_runs (LIKE "public".counted_comments_listed, id uuid PRIMARY KEY, long_id uuid) WITH (fillfactor = 80);
CREATE INDEX ON "public".counted_comments_short_runs (p1, k1, k2, k3, k4);
CREATE INDEX ON "public".counted_comments_short_runs (long_id, k1, k2, k3, k4);
CREATE TABLE "public".counted_comments_long_runs (LIKE "public".counted_comments_listed, id uuid PRIMARY KEY) WITH (fillfactor = 50);
CREATE INDEX ON "public".counted_comments_long_runs (p1, k1, k2, k3, k4);

-- What the runs do not count yet: keys of size 1 that came, and of size -1 that went. A statement's
-- changes share a row, so that a bulk load leaves readers no million dead rows to pass over.
CREATE TABLE "public".counted_comments_pending (changes "public".counted_comments_listed[] NOT NULL)
  WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 200);
ALTER TABLE "public".counted_comments_pending ALTER changes SET STORAGE EXTERNAL;

CREATE TABLE "public".counted_comments_folds AS SELECT 0::bigint AS done;

-- Readers go through these views, which are empty to a role that cannot read the whole table.
CREATE FUNCTION "public".counted_comments_sees_all() RETURNS boolean LANGUAGE sql STABLE
  RETURN has_table_privilege('"public"."comments"'::regclass, 'SELECT') AND NOT row_security_active('"public"."comments"'::regclass);
CREATE VIEW "public".counted_comments_seen_short_runs AS SELECT * FROM "public".counted_comments_short_runs WHERE "public".counted_comments_sees_all();
CREATE VIEW "public".counted_comments_seen_long_runs AS SELECT * FROM "public".counted_comments_long_runs WHERE "public".counted_comments_sees_all();
CREATE VIEW "public".counted_comments_seen_pending AS SELECT * FROM "public".counted_comments_pending WHERE "public".counted_comments_sees_all();

-- Default privileges may have opened the tables themselves to a tenant's role.
IF (SELECT relrowsecurity FROM pg_class WHERE oid = '"public"."comments"'::regclass) THEN
  ALTER TABLE "public".counted_comments_short_runs ENABLE ROW LEVEL SECURITY;
  ALTER TABLE "public".counted_comments_long_runs ENABLE ROW LEVEL SECURITY;
  ALTER TABLE "public".counted_comments_pending ENABLE ROW LEVEL SECURITY;
END IF;

-- Prisma Migrate leaves alone a b-tree that has an expression, and this one goes when the index does.
CREATE FUNCTION "public".counted_comments_mark() RETURNS boolean LANGUAGE sql IMMUTABLE RETURN true;
CREATE INDEX counted_comments ON "public"."comments" ("post_id", "thread_at", "thread_id", "posted_at", "id", ("public".counted_comments_mark())) WHERE "status" = 'approved';

-- The pending changes of one list, which each function below is given.
CREATE FUNCTION "public".counted_comments_waiting(of_p1 "public".counted_comments_listed.p1%TYPE) RETURNS "public".counted_comments_listed[]
LANGUAGE plpgsql STABLE SET jit = off SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN ARRAY(SELECT change FROM "public".counted_comments_seen_pending, unnest(changes) AS change WHERE p1 = of_p1);
END $$;

CREATE FUNCTION "public".counted_comments_size(of_p1 "public".counted_comments_listed.p1%TYPE, waiting "public".counted_comments_listed[]) RETURNS bigint
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
BEGIN
  RETURN (SELECT coalesce(sum(size), 0) FROM "public".counted_comments_seen_long_runs WHERE p1 = of_p1)
    + (SELECT coalesce(sum(size), 0) FROM unnest(waiting));
END $$;

-- How many rows of a list come before a key: long runs, short runs, and a part of one short run.
CREATE FUNCTION "public".counted_comments_rank(place "public".counted_comments_listed, waiting "public".counted_comments_listed[]) RETURNS bigint
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  run "public".counted_comments_seen_short_runs;
BEGIN
  run := (SELECT holder FROM (SELECT * FROM "public".counted_comments_seen_short_runs WHERE p1 = place.p1 AND (k1, k2, k3, k4) <= (place.k1, place.k2, place.k3, place.k4) ORDER BY k1 DESC, k2 DESC, k3 DESC, k4 DESC LIMIT 1) AS holder);
  IF run.id IS NULL THEN
    RETURN (SELECT coalesce(sum(size), 0) FROM unnest(waiting) WHERE ((k1, k2, k3, k4) < (place.k1, place.k2, place.k3, place.k4)));
  END IF;
  RETURN (
    SELECT coalesce(sum(size), 0) FROM (
      SELECT size FROM "public".counted_comments_seen_long_runs WHERE p1 = run.p1 AND ((k1, k2, k3, k4) < (run.k1, run.k2, run.k3, run.k4)) AND id <> run.long_id
      UNION ALL
      SELECT size FROM "public".counted_comments_seen_short_runs WHERE long_id = run.long_id AND ((k1, k2, k3, k4) < (run.k1, run.k2, run.k3, run.k4))
      UNION ALL
      SELECT size FROM unnest(waiting) WHERE ((k1, k2, k3, k4) < (run.k1, run.k2, run.k3, run.k4))
      UNION ALL
      SELECT size FROM (SELECT * FROM "public".counted_comments_listed WHERE p1 = run.p1 AND (k1, k2, k3, k4) >= (run.k1, run.k2, run.k3, run.k4) ORDER BY k1, k2, k3, k4 LIMIT run.size + cardinality(waiting)) AS held
      WHERE ((k1, k2, k3, k4) < (place.k1, place.k2, place.k3, place.k4))
    ) AS passed
  );
END $$;

-- How many rows come before a value of the first sort column, or else up to the end of its ties.
CREATE FUNCTION "public".counted_comments_edge(
  of_p1 "public".counted_comments_listed.p1%TYPE, bound "public".counted_comments_listed.k1%TYPE, past boolean, waiting "public".counted_comments_listed[]
) RETURNS bigint LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  place "public".counted_comments_listed;
BEGIN
  IF past THEN
    SELECT * INTO place FROM "public".counted_comments_listed WHERE p1 = of_p1 AND k1 > bound ORDER BY k1, k2, k3, k4 LIMIT 1;
  ELSE
    SELECT * INTO place FROM "public".counted_comments_listed WHERE p1 = of_p1 AND k1 >= bound ORDER BY k1, k2, k3, k4 LIMIT 1;
  END IF;
  RETURN CASE WHEN FOUND THEN "public".counted_comments_rank(place, waiting) ELSE "public".counted_comments_size(of_p1, waiting) END;
END $$;

-- The rows of rank `first` and up. Aiming short by the number of waiting changes finds a run that
-- starts no later than they do, whichever way those changes have moved it.
CREATE FUNCTION "public".counted_comments_slice(of_p1 "public".counted_comments_listed.p1%TYPE, first bigint, take bigint, waiting "public".counted_comments_listed[])
RETURNS SETOF "public".counted_comments_listed LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  aim bigint := first - cardinality(waiting);
  passed bigint := 0;
  long uuid;
  run record;
BEGIN
  IF aim <= 0 OR take = 0 THEN
    RETURN QUERY SELECT * FROM "public".counted_comments_listed WHERE p1 = of_p1 ORDER BY k1, k2, k3, k4 OFFSET first LIMIT take;
    RETURN;
  END IF;
  SELECT id, reach - size INTO long, passed FROM (
    SELECT *, passed + sum(size) OVER (ORDER BY k1, k2, k3, k4 ROWS UNBOUNDED PRECEDING) AS reach
    FROM "public".counted_comments_seen_long_runs WHERE p1 = of_p1
  ) AS runs WHERE reach > aim ORDER BY k1, k2, k3, k4 LIMIT 1;
  SELECT * INTO run FROM (
    SELECT *, passed + sum(size) OVER (ORDER BY k1, k2, k3, k4 ROWS UNBOUNDED PRECEDING) AS reach
    FROM "public".counted_comments_seen_short_runs WHERE long_id = long
  ) AS runs WHERE reach > aim ORDER BY k1, k2, k3, k4 LIMIT 1;
  passed := run.reach - run.size;
  IF aim < first THEN
    passed := passed + (SELECT coalesce(sum(size), 0) FROM unnest(waiting) WHERE ((k1, k2, k3, k4) < (run.k1, run.k2, run.k3, run.k4)));
  END IF;
  RETURN QUERY SELECT * FROM (
    SELECT * FROM "public".counted_comments_listed WHERE p1 = run.p1 AND (k1, k2, k3, k4) >= (run.k1, run.k2, run.k3, run.k4) ORDER BY k1, k2, k3, k4 LIMIT first - passed + take
  ) AS onward OFFSET first - passed;
END $$;

CREATE FUNCTION "public".counted_comments_page(asked jsonb)
RETURNS TABLE (state text, total float8, u1 "public".counted_comments_listed.k4%TYPE)
LANGUAGE plpgsql STABLE ROWS 10 SET plan_cache_mode = force_generic_plan SET jit = off AS $$
DECLARE
  waiting "public".counted_comments_listed[];
  -- Ranks: the call's rows are [low, high), and its page starts at `first`.
  low bigint := 0;
  high bigint;
  first bigint;
  skip bigint := asked->'skip';
  take bigint := asked->'take';
BEGIN
  IF NOT "public".counted_comments_sees_all() THEN
    state := 'hidden';
  -- Naming the table locks it before the runs, as TRUNCATE does, so the two cannot deadlock.
  ELSIF asked->>'fingerprint' <> '1cdac5ef' OR 4 <> (
    SELECT count(*) FROM pg_trigger WHERE tgrelid = '"public"."comments"'::regclass AND tgenabled <> 'D'
      AND tgname IN ('counted_comments_insert', 'counted_comments_update', 'counted_comments_delete', 'counted_comments_truncate') AND NOT EXISTS (SELECT FROM "public".counted_comments_listed WHERE false)
  ) THEN
    state := 'stale';
  END IF;
  IF state IS NOT NULL THEN RETURN NEXT; RETURN; END IF;

  waiting := "public".counted_comments_waiting((asked->'per'->>0)::int);
  IF asked->'since' IS NOT NULL THEN
    low := "public".counted_comments_edge((asked->'per'->>0)::int, (asked->'since'->>'value')::timestamptz, (asked->'since'->'past')::boolean, waiting);
  END IF;
  IF asked->'until' IS NOT NULL THEN
    high := greatest(low, "public".counted_comments_edge((asked->'per'->>0)::int, (asked->'until'->>'value')::timestamptz, (asked->'until'->'past')::boolean, waiting));
  ELSE
    high := "public".counted_comments_size((asked->'per'->>0)::int, waiting);
  END IF;
  state := CASE
    WHEN (SELECT sum(cardinality(changes)) FROM "public".counted_comments_seen_pending) > 500
      AND current_setting('transaction_read_only') = 'off' THEN 'overdue' ELSE 'well'
  END;
  total := high - low;
  take := least(take, high - low - skip);
  IF take <= 0 THEN RETURN NEXT; RETURN; END IF;
  first := CASE WHEN (asked->'reversed')::boolean THEN high - skip - take ELSE low + skip END;
  RETURN QUERY SELECT state, total, k4 FROM "public".counted_comments_slice((asked->'per'->>0)::int, first, take, waiting);
END $$;

-- The rows in a short run, and the short runs in a long one. Either is cut when it has doubled.
CREATE FUNCTION "public".counted_comments_short_size() RETURNS int LANGUAGE sql IMMUTABLE RETURN 64;
CREATE FUNCTION "public".counted_comments_long_size() RETURNS int LANGUAGE sql IMMUTABLE RETURN 96;
CREATE FUNCTION "public".counted_comments_even_share(total int, usual int) RETURNS int LANGUAGE sql IMMUTABLE
  RETURN ceil(total::numeric / greatest(1, total / usual));

-- Cuts a short run into even ones. Others go on writing, so the keys that it counts are those in
-- the table, less the changes that have come since, both read by one statement.
CREATE FUNCTION "public".counted_comments_recut(run "public".counted_comments_short_runs) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  share int := "public".counted_comments_even_share(run.size, "public".counted_comments_short_size());
BEGIN
  WITH waiting AS MATERIALIZED (
    SELECT * FROM unnest("public".counted_comments_waiting(run.p1)) WHERE NOT ((k1, k2, k3, k4) < (run.k1, run.k2, run.k3, run.k4))
  ), folded AS (
    SELECT k1, k2, k3, k4, row_number() OVER (ORDER BY k1, k2, k3, k4) - 1 AS place
    FROM (
      (SELECT * FROM "public".counted_comments_listed WHERE p1 = run.p1 AND (k1, k2, k3, k4) >= (run.k1, run.k2, run.k3, run.k4) ORDER BY k1, k2, k3, k4 LIMIT run.size + (SELECT count(*) FROM waiting))
      UNION ALL SELECT p1, k1, k2, k3, k4, -size FROM waiting
    ) AS both_sides
    GROUP BY k1, k2, k3, k4 HAVING sum(size) > 0
  ), cut AS (
    INSERT INTO "public".counted_comments_short_runs
    SELECT run.p1, k1, k2, k3, k4, least(share, run.size - place), gen_random_uuid(), run.long_id
    FROM folded WHERE place % share = 0 AND place BETWEEN 1 AND run.size - 1
    RETURNING size
  )
  UPDATE "public".counted_comments_short_runs SET size = size - (SELECT coalesce(sum(size), 0) FROM cut) WHERE id = run.id;
END $$;

-- Makes a long run anew from its short ones: none if they are gone, and several if they are many.
CREATE FUNCTION "public".counted_comments_regroup(long uuid) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  members uuid[] := ARRAY(SELECT id FROM "public".counted_comments_short_runs WHERE long_id = long ORDER BY k1, k2, k3, k4);
  share int := greatest(1, "public".counted_comments_even_share(cardinality(members), "public".counted_comments_long_size()));
BEGIN
  DELETE FROM "public".counted_comments_long_runs WHERE id = long;
  FOR start IN REVERSE (cardinality(members) - 1) / share * share + 1..1 BY share LOOP
    DECLARE
      piece uuid := CASE start WHEN 1 THEN long ELSE gen_random_uuid() END;
    BEGIN
      IF start > 1 THEN
        UPDATE "public".counted_comments_short_runs SET long_id = piece WHERE id = ANY (members[start:start + share - 1]);
      END IF;
      INSERT INTO "public".counted_comments_long_runs
      SELECT p1, k1, k2, k3, k4, (SELECT sum(size) FROM "public".counted_comments_short_runs WHERE long_id = piece), piece
      FROM "public".counted_comments_short_runs WHERE id = members[start];
    END;
  END LOOP;
END $$;

-- One transaction folds at a time, and none waits for its turn.
CREATE FUNCTION "public".counted_comments_fold() RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  moved record;
  run "public".counted_comments_short_runs;
  reshaped uuid[] := '{}';
  longs uuid[] := '{}';
BEGIN
  PERFORM FROM "public".counted_comments_listed WHERE false;
  IF NOT EXISTS (SELECT FROM "public".counted_comments_pending) THEN RETURN; END IF;
  IF NOT pg_try_advisory_xact_lock(1718578276, '"public".counted_comments_folds'::regclass::oid::int) THEN RETURN; END IF;
  -- A snapshot older than the last fold shows runs that are gone. It learns so here, and gives way.
  BEGIN
    UPDATE "public".counted_comments_folds SET done = done + 1;
    IF NOT FOUND THEN RETURN; END IF;
  EXCEPTION WHEN serialization_failure THEN RETURN;
  END;

  FOR moved IN
    WITH taken AS (DELETE FROM "public".counted_comments_pending RETURNING changes)
    SELECT DISTINCT ON (change.p1, holder.id) change.p1, change.k1, change.k2, change.k3, change.k4, holder.id,
      sum(change.size) OVER (PARTITION BY change.p1, holder.id) AS size
    FROM taken, unnest(changes) AS change LEFT JOIN LATERAL (
      SELECT * FROM "public".counted_comments_short_runs WHERE p1 = change.p1 AND (k1, k2, k3, k4) <= (change.k1, change.k2, change.k3, change.k4) ORDER BY k1 DESC, k2 DESC, k3 DESC, k4 DESC LIMIT 1
    ) AS holder ON true
    ORDER BY change.p1, holder.id, change.k1, change.k2, change.k3, change.k4
  LOOP
    -- Keys before a list's first run: that run reaches back to the least of them, or is now made.
    IF moved.id IS NULL THEN
      UPDATE "public".counted_comments_short_runs SET (k1, k2, k3, k4) = ROW(moved.k1, moved.k2, moved.k3, moved.k4)
      WHERE id = (SELECT id FROM "public".counted_comments_short_runs WHERE p1 = moved.p1 ORDER BY k1, k2, k3, k4 LIMIT 1)
      RETURNING id INTO moved.id;
      IF NOT FOUND THEN
        INSERT INTO "public".counted_comments_short_runs VALUES (moved.p1, moved.k1, moved.k2, moved.k3, moved.k4, 0, gen_random_uuid(), gen_random_uuid())
        RETURNING id INTO moved.id;
      END IF;
      reshaped := reshaped || moved.id;
    END IF;
    UPDATE "public".counted_comments_short_runs SET size = size + moved.size WHERE id = moved.id RETURNING * INTO run;
    UPDATE "public".counted_comments_long_runs SET size = size + moved.size WHERE id = run.long_id;
    IF run.size NOT BETWEEN 1 AND 2 * "public".counted_comments_short_size() THEN reshaped := reshaped || run.id; END IF;
  END LOOP;

  FOR run IN SELECT * FROM "public".counted_comments_short_runs WHERE id = ANY (reshaped) LOOP
    IF run.size = 0 THEN
      DELETE FROM "public".counted_comments_short_runs WHERE id = run.id;
    ELSIF run.size > 2 * "public".counted_comments_short_size() AND "public".counted_comments_sees_all() THEN
      PERFORM "public".counted_comments_recut(run);
    END IF;
    longs := longs || run.long_id;
  END LOOP;
  PERFORM "public".counted_comments_regroup(long) FROM (SELECT DISTINCT unnest(longs)) AS touched (long);
END $$;

INSERT INTO "public".counted_comments_pending SELECT array_agg(ROW(p1, k1, k2, k3, k4, size)::"public".counted_comments_listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      TABLE "public".counted_comments_listed
    ) AS changes) AS numbered GROUP BY batch;
PERFORM "public".counted_comments_fold();
TRUNCATE "public".counted_comments_pending;
ANALYZE "public".counted_comments_short_runs, "public".counted_comments_long_runs;

CREATE FUNCTION "public".counted_comments_note_changes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET jit = off AS $$
#variable_conflict use_column
BEGIN
  IF TG_RELID <> '"public"."comments"'::regclass THEN
    RAISE 'This function counts another table.';
  ELSIF TG_OP = 'INSERT' THEN
    INSERT INTO "public".counted_comments_pending SELECT array_agg(ROW(p1, k1, k2, k3, k4, size)::"public".counted_comments_listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      SELECT "post_id" AS p1, "thread_at" AS k1, "thread_id" AS k2, "posted_at" AS k3, "id" AS k4, 1 AS size FROM new_rows WHERE "status" = 'approved'
    ) AS changes) AS numbered GROUP BY batch;
  ELSIF TG_OP = 'DELETE' THEN
    INSERT INTO "public".counted_comments_pending SELECT array_agg(ROW(p1, k1, k2, k3, k4, size)::"public".counted_comments_listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      SELECT "post_id" AS p1, "thread_at" AS k1, "thread_id" AS k2, "posted_at" AS k3, "id" AS k4, -1 AS size FROM old_rows WHERE "status" = 'approved'
    ) AS changes) AS numbered GROUP BY batch;
  ELSIF TG_OP = 'UPDATE' THEN
    INSERT INTO "public".counted_comments_pending SELECT array_agg(ROW(p1, k1, k2, k3, k4, size)::"public".counted_comments_listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      SELECT p1, k1, k2, k3, k4, sum(size)::int AS size FROM (
        SELECT "post_id" AS p1, "thread_at" AS k1, "thread_id" AS k2, "posted_at" AS k3, "id" AS k4, 1 AS size FROM new_rows WHERE "status" = 'approved'
        UNION ALL SELECT "post_id" AS p1, "thread_at" AS k1, "thread_id" AS k2, "posted_at" AS k3, "id" AS k4, -1 AS size FROM old_rows WHERE "status" = 'approved'
      ) AS both_sides GROUP BY p1, k1, k2, k3, k4 HAVING sum(size) <> 0
    ) AS changes) AS numbered GROUP BY batch;
  ELSE
    -- A table cannot be truncated while its deferred triggers are still to fire.
    SET CONSTRAINTS "public".counted_comments_fold IMMEDIATE;
    TRUNCATE "public".counted_comments_pending, "public".counted_comments_short_runs, "public".counted_comments_long_runs;
    SET CONSTRAINTS "public".counted_comments_fold DEFERRED;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER counted_comments_insert AFTER INSERT ON "public"."comments"
  REFERENCING NEW TABLE new_rows EXECUTE FUNCTION "public".counted_comments_note_changes();
ALTER TABLE "public"."comments" ENABLE ALWAYS TRIGGER counted_comments_insert;
CREATE TRIGGER counted_comments_update AFTER UPDATE ON "public"."comments"
  REFERENCING NEW TABLE new_rows OLD TABLE old_rows EXECUTE FUNCTION "public".counted_comments_note_changes();
ALTER TABLE "public"."comments" ENABLE ALWAYS TRIGGER counted_comments_update;
CREATE TRIGGER counted_comments_delete AFTER DELETE ON "public"."comments"
  REFERENCING OLD TABLE old_rows EXECUTE FUNCTION "public".counted_comments_note_changes();
ALTER TABLE "public"."comments" ENABLE ALWAYS TRIGGER counted_comments_delete;
CREATE TRIGGER counted_comments_truncate AFTER TRUNCATE ON "public"."comments"
  EXECUTE FUNCTION "public".counted_comments_note_changes();
ALTER TABLE "public"."comments" ENABLE ALWAYS TRIGGER counted_comments_truncate;

-- Folding waits for the commit, so that a long transaction keeps nobody else from it. Inside another
-- trigger the table may hold rows whose changes are not noted yet, and a serializable transaction
-- would fail for having read what others write, so neither folds.
CREATE FUNCTION "public".counted_comments_fold_at_commit() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET enable_seqscan = off AS $$
BEGIN
  IF pg_trigger_depth() > 1 OR current_setting('transaction_isolation') = 'serializable' THEN RETURN NULL; END IF;
  IF EXISTS (SELECT FROM "public".counted_comments_pending WHERE ctid = NEW.ctid) THEN
    PERFORM "public".counted_comments_fold();
  END IF;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER counted_comments_fold AFTER INSERT ON "public".counted_comments_pending INITIALLY DEFERRED FOR EACH ROW
  WHEN (random() * 24 < cardinality(NEW.changes)) EXECUTE FUNCTION "public".counted_comments_fold_at_commit();
ALTER TABLE "public".counted_comments_pending ENABLE ALWAYS TRIGGER counted_comments_fold;

CREATE FUNCTION "public".counted_comments_uninstall() RETURNS void LANGUAGE plpgsql SET client_min_messages = warning AS $$
BEGIN
  DROP FUNCTION "public".counted_comments_uninstall;
  DROP FUNCTION IF EXISTS "public".counted_comments_sees_all CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_mark CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_waiting CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_size CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_rank CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_edge CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_slice CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_page CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_short_size CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_long_size CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_even_share CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_recut CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_regroup CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_fold CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_note_changes CASCADE;
  DROP FUNCTION IF EXISTS "public".counted_comments_fold_at_commit CASCADE;
  DROP TABLE IF EXISTS "public".counted_comments_short_runs CASCADE;
  DROP TABLE IF EXISTS "public".counted_comments_long_runs CASCADE;
  DROP TABLE IF EXISTS "public".counted_comments_pending CASCADE;
  DROP TABLE IF EXISTS "public".counted_comments_folds CASCADE;
  DROP VIEW IF EXISTS "public".counted_comments_listed CASCADE;
  DROP VIEW IF EXISTS "public".counted_comments_seen_short_runs CASCADE;
  DROP VIEW IF EXISTS "public".counted_comments_seen_long_runs CASCADE;
  DROP VIEW IF EXISTS "public".counted_comments_seen_pending CASCADE;
END $$;

PERFORM set_config('search_path', path, true);
END $counted$;
