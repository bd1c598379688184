-- The counted lists of "public"."listings", written by $counted.sql() of folio-pagination.
DO $counted$
DECLARE
  earlier name;
  path text := current_setting('search_path');
BEGIN

IF current_setting('transaction_isolation') <> 'read committed' THEN
  RAISE 'A counted index must be installed at READ COMMITTED, or it would miss the latest rows.';
ELSIF (SELECT relkind <> 'r' FROM pg_class WHERE oid = '"public"."listings"'::regclass)
  OR EXISTS (SELECT FROM pg_inherits WHERE '"public"."listings"'::regclass IN (inhrelid, inhparent)) THEN
  RAISE '% cannot be counted: a view, or a partitioned or inherited table, changes without its triggers.', '"public"."listings"'::regclass;
ELSIF row_security_active('"public"."listings"'::regclass) THEN
  RAISE '% cannot be counted by %, from whom row-level security hides rows.', '"public"."listings"'::regclass, current_user;
END IF;

FOR earlier IN
  SELECT nspname FROM pg_namespace WHERE nspname = ANY ('{counted_listings}') OR nspname LIKE 'counted\_%' AND oid IN (
    SELECT pronamespace FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
    WHERE tgrelid = '"public"."listings"'::regclass AND proname = 'note_changes'
  )
LOOP
  LOCK "public"."listings";
  EXECUTE format('DROP SCHEMA %I CASCADE', earlier);
END LOOP;

LOCK "public"."listings" IN SHARE ROW EXCLUSIVE MODE;
-- The functions that run as their owner keep this path, in which no temporary object comes first.
PERFORM set_config('search_path', path || ', pg_temp', true);

-- Prisma Migrate does not look into this schema, and dropping it takes the whole index away.
CREATE SCHEMA counted_listings;

-- The view also makes PostgreSQL refuse a change of type, which would alter keys with no trigger.
CREATE VIEW counted_listings.listed WITH (security_invoker) AS
  SELECT "list" AS p1, "published_at" AS k1, "post_id" AS k2, 1 AS size FROM "public"."listings";

-- A short run holds the rows from its key to the next one's. A long run sums neighbouring short ones.
CREATE TABLE counted_listings.short_runs (LIKE counted_listings.listed, id uuid PRIMARY KEY, long_id uuid) WITH (fillfactor = 80);
CREATE INDEX ON counted_listings.short_runs (p1, k1, k2);
CREATE INDEX ON counted_listings.short_runs (long_id, k1, k2);
CREATE TABLE counted_listings.long_runs (LIKE counted_listings.listed, id uuid PRIMARY KEY) WITH (fillfactor = 50);
CREATE INDEX ON counted_listings.long_runs (p1, k1, k2);

-- What the runs do not count yet: keys of size 1 that came, and of size -1 that went. A statement's
-- changes share a row, so that a bulk load leaves readers no million dead rows to pass over.
CREATE TABLE counted_listings.pending (changes counted_listings.listed[] NOT NULL)
  WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 200);
ALTER TABLE counted_listings.pending ALTER changes SET STORAGE EXTERNAL;

CREATE TABLE counted_listings.folds AS SELECT 0::bigint AS done;

-- Keys and counts are shown only to a role that could read them all from the table itself.
CREATE FUNCTION counted_listings.sees_all() RETURNS boolean LANGUAGE sql STABLE
  RETURN has_table_privilege('"public"."listings"'::regclass, 'SELECT') AND NOT row_security_active('"public"."listings"'::regclass);
ALTER TABLE counted_listings.short_runs ENABLE ROW LEVEL SECURITY;
CREATE POLICY whole_table ON counted_listings.short_runs FOR SELECT USING ((SELECT counted_listings.sees_all()));
ALTER TABLE counted_listings.long_runs ENABLE ROW LEVEL SECURITY;
CREATE POLICY whole_table ON counted_listings.long_runs FOR SELECT USING ((SELECT counted_listings.sees_all()));
ALTER TABLE counted_listings.pending ENABLE ROW LEVEL SECURITY;
CREATE POLICY whole_table ON counted_listings.pending FOR SELECT USING ((SELECT counted_listings.sees_all()));
GRANT USAGE ON SCHEMA counted_listings TO PUBLIC;
GRANT SELECT ON counted_listings.listed, counted_listings.short_runs, counted_listings.long_runs, counted_listings.pending TO PUBLIC;

-- Prisma Migrate leaves alone a b-tree that has an expression, and this one ties it to the schema.
CREATE FUNCTION counted_listings.mark() RETURNS boolean LANGUAGE sql IMMUTABLE RETURN true;
IF NOT EXISTS (
  SELECT FROM pg_index WHERE indrelid = '"public"."listings"'::regclass AND indisvalid
    AND split_part(pg_get_indexdef(indexrelid), ' USING btree ', 2) IN (
      format('(%I, %I, %I)', 'list', 'published_at', 'post_id'),
      format('(%I, %I DESC, %I DESC)', 'list', 'published_at', 'post_id')
    )
) THEN
  CREATE INDEX counted_listings ON "public"."listings" ("list", "published_at", "post_id", (counted_listings.mark()));
END IF;

-- The pending changes of one list, which each function below is given.
CREATE FUNCTION counted_listings.waiting(of_p1 counted_listings.listed.p1%TYPE) RETURNS counted_listings.listed[]
LANGUAGE plpgsql STABLE SET jit = off SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN ARRAY(SELECT change FROM counted_listings.pending, unnest(changes) AS change WHERE p1 = of_p1);
END $$;

CREATE FUNCTION counted_listings.size(of_p1 counted_listings.listed.p1%TYPE, waiting counted_listings.listed[]) RETURNS bigint
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
BEGIN
  RETURN (SELECT coalesce(sum(size), 0) FROM counted_listings.long_runs WHERE p1 = of_p1)
    + (SELECT coalesce(sum(size), 0) FROM unnest(waiting));
END $$;

-- How many rows of a list come before a key: long runs, short runs, and a part of one short run.
CREATE FUNCTION counted_listings.rank(place counted_listings.listed, waiting counted_listings.listed[]) RETURNS bigint
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  run counted_listings.short_runs;
BEGIN
  run := (SELECT holder FROM (SELECT * FROM counted_listings.short_runs WHERE p1 = place.p1 AND (k1, k2) <= (place.k1, place.k2) ORDER BY k1 DESC, k2 DESC LIMIT 1) AS holder);
  IF run.id IS NULL THEN
    RETURN (SELECT coalesce(sum(size), 0) FROM unnest(waiting) WHERE ((k1, k2) < (place.k1, place.k2)));
  END IF;
  RETURN (
    SELECT coalesce(sum(size), 0) FROM (
      SELECT size FROM counted_listings.long_runs WHERE p1 = run.p1 AND ((k1, k2) < (run.k1, run.k2)) AND id <> run.long_id
      UNION ALL
      SELECT size FROM counted_listings.short_runs WHERE long_id = run.long_id AND ((k1, k2) < (run.k1, run.k2))
      UNION ALL
      SELECT size FROM unnest(waiting) WHERE ((k1, k2) < (run.k1, run.k2))
      UNION ALL
      SELECT size FROM (SELECT * FROM counted_listings.listed WHERE p1 = run.p1 AND (k1, k2) >= (run.k1, run.k2) ORDER BY k1, k2 LIMIT run.size + cardinality(waiting)) AS held
      WHERE ((k1, k2) < (place.k1, place.k2))
    ) AS passed
  );
END $$;

-- How many rows come before a value of the first sort column, or else up to the end of its ties.
CREATE FUNCTION counted_listings.edge(
  of_p1 counted_listings.listed.p1%TYPE, bound counted_listings.listed.k1%TYPE, past boolean, waiting counted_listings.listed[]
) RETURNS bigint LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  place counted_listings.listed;
BEGIN
  IF past THEN
    SELECT * INTO place FROM counted_listings.listed WHERE p1 = of_p1 AND k1 > bound ORDER BY k1, k2 LIMIT 1;
  ELSE
    SELECT * INTO place FROM counted_listings.listed WHERE p1 = of_p1 AND k1 >= bound ORDER BY k1, k2 LIMIT 1;
  END IF;
  RETURN CASE WHEN FOUND THEN counted_listings.rank(place, waiting) ELSE counted_listings.size(of_p1, waiting) END;
END $$;

-- The rows of rank `first` and up. Aiming short by the number of waiting changes finds a run that
-- starts no later than they do, whichever way those changes have moved it.
CREATE FUNCTION counted_listings.slice(of_p1 counted_listings.listed.p1%TYPE, first bigint, take bigint, waiting counted_listings.listed[])
RETURNS SETOF counted_listings.listed LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  aim bigint := first - cardinality(waiting);
  passed bigint := 0;
  long uuid;
  run record;
BEGIN
  IF aim <= 0 OR take = 0 THEN
    RETURN QUERY SELECT * FROM counted_listings.listed WHERE p1 = of_p1 ORDER BY k1, k2 OFFSET first LIMIT take;
    RETURN;
  END IF;
  SELECT id, reach - size INTO long, passed FROM (
    SELECT *, passed + sum(size) OVER (ORDER BY k1, k2 ROWS UNBOUNDED PRECEDING) AS reach
    FROM counted_listings.long_runs WHERE p1 = of_p1
  ) AS runs WHERE reach > aim ORDER BY k1, k2 LIMIT 1;
  SELECT * INTO run FROM (
    SELECT *, passed + sum(size) OVER (ORDER BY k1, k2 ROWS UNBOUNDED PRECEDING) AS reach
    FROM counted_listings.short_runs WHERE long_id = long
  ) AS runs WHERE reach > aim ORDER BY k1, k2 LIMIT 1;
  passed := run.reach - run.size;
  IF aim < first THEN
    passed := passed + (SELECT coalesce(sum(size), 0) FROM unnest(waiting) WHERE ((k1, k2) < (run.k1, run.k2)));
  END IF;
  RETURN QUERY SELECT * FROM (
    SELECT * FROM counted_listings.listed WHERE p1 = run.p1 AND (k1, k2) >= (run.k1, run.k2) ORDER BY k1, k2 LIMIT first - passed + take
  ) AS onward OFFSET first - passed;
END $$;

CREATE FUNCTION counted_listings.page(asked jsonb) RETURNS json
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET jit = off AS $$
DECLARE
  waiting counted_listings.listed[];
  -- Ranks: the call's rows are [low, high), and its page starts at `first`.
  low bigint := 0;
  high bigint;
  first bigint;
  skip bigint := asked->'skip';
  take bigint := asked->'take';
BEGIN
  IF NOT counted_listings.sees_all() THEN RETURN '"hidden"'; END IF;
  -- Naming the table locks it before the runs, as TRUNCATE does, so the two cannot deadlock.
  IF asked->>'fingerprint' <> '3932d5bd' OR 4 <> (
    SELECT count(*) FROM pg_trigger WHERE tgrelid = '"public"."listings"'::regclass AND tgenabled <> 'D'
      AND tgname IN ('counted_listings_insert', 'counted_listings_update', 'counted_listings_delete', 'counted_listings_truncate') AND NOT EXISTS (SELECT FROM counted_listings.listed WHERE false)
  ) THEN RETURN '"stale"'; END IF;

  waiting := counted_listings.waiting((asked->'per'->>0)::text);
  IF asked->'since' IS NOT NULL THEN
    low := counted_listings.edge((asked->'per'->>0)::text, (asked->'since'->>'value')::timestamptz, (asked->'since'->'past')::boolean, waiting);
  END IF;
  IF asked->'until' IS NOT NULL THEN
    high := greatest(low, counted_listings.edge((asked->'per'->>0)::text, (asked->'until'->>'value')::timestamptz, (asked->'until'->'past')::boolean, waiting));
  ELSE
    high := counted_listings.size((asked->'per'->>0)::text, waiting);
  END IF;
  take := greatest(0, least(take, high - low - skip));
  first := CASE WHEN take = 0 THEN 0 WHEN (asked->'reversed')::boolean THEN high - skip - take ELSE low + skip END;
  RETURN json_build_object(
    'total', high - low,
    'rows', ARRAY(SELECT ARRAY[(extract(epoch FROM k1) * 1000)::text, k2::text] FROM counted_listings.slice((asked->'per'->>0)::text, first, take, waiting)),
    'isOverdue', cardinality(waiting) > 500 AND NOT current_setting('transaction_read_only')::boolean
  );
END $$;

-- The rows in a short run, and the short runs in a long one. Either is cut when it has doubled.
CREATE FUNCTION counted_listings.short_size() RETURNS int LANGUAGE sql IMMUTABLE RETURN 64;
CREATE FUNCTION counted_listings.long_size() RETURNS int LANGUAGE sql IMMUTABLE RETURN 96;
CREATE FUNCTION counted_listings.even_share(total int, usual int) RETURNS int LANGUAGE sql IMMUTABLE
  RETURN ceil(total::numeric / greatest(1, total / usual));

-- Cuts a short run into even ones. Others go on writing, so the keys that it counts are those in
-- the table, less the changes that have come since, both read by one statement.
CREATE FUNCTION counted_listings.recut(run counted_listings.short_runs) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  share int := counted_listings.even_share(run.size, counted_listings.short_size());
BEGIN
  WITH waiting AS MATERIALIZED (
    SELECT * FROM unnest(counted_listings.waiting(run.p1)) WHERE NOT ((k1, k2) < (run.k1, run.k2))
  ), folded AS (
    SELECT k1, k2, row_number() OVER (ORDER BY k1, k2) - 1 AS place
    FROM (
      (SELECT * FROM counted_listings.listed WHERE p1 = run.p1 AND (k1, k2) >= (run.k1, run.k2) ORDER BY k1, k2 LIMIT run.size + (SELECT count(*) FROM waiting))
      UNION ALL SELECT p1, k1, k2, -size FROM waiting
    ) AS both_sides
    GROUP BY k1, k2 HAVING sum(size) > 0
  ), cut AS (
    INSERT INTO counted_listings.short_runs
    SELECT run.p1, k1, k2, least(share, run.size - place), gen_random_uuid(), run.long_id
    FROM folded WHERE place % share = 0 AND place BETWEEN 1 AND run.size - 1
    RETURNING size
  )
  UPDATE counted_listings.short_runs SET size = size - (SELECT coalesce(sum(size), 0) FROM cut) WHERE id = run.id;
END $$;

-- Makes a long run anew from its short ones: none if they are gone, and several if they are many.
CREATE FUNCTION counted_listings.regroup(long uuid) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  members uuid[] := ARRAY(SELECT id FROM counted_listings.short_runs WHERE long_id = long ORDER BY k1, k2);
  share int := greatest(1, counted_listings.even_share(cardinality(members), counted_listings.long_size()));
BEGIN
  DELETE FROM counted_listings.long_runs WHERE id = long;
  FOR start IN REVERSE (cardinality(members) - 1) / share * share + 1..1 BY share LOOP
    DECLARE
      piece uuid := CASE start WHEN 1 THEN long ELSE gen_random_uuid() END;
    BEGIN
      IF start > 1 THEN
        UPDATE counted_listings.short_runs SET long_id = piece WHERE id = ANY (members[start:start + share - 1]);
      END IF;
      INSERT INTO counted_listings.long_runs
      SELECT p1, k1, k2, (SELECT sum(size) FROM counted_listings.short_runs WHERE long_id = piece), piece
      FROM counted_listings.short_runs WHERE id = members[start];
    END;
  END LOOP;
END $$;

-- One transaction folds at a time, and none waits for its turn.
CREATE FUNCTION counted_listings.fold() RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT
SET plan_cache_mode = force_generic_plan SET jit = off
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
  moved record;
  run counted_listings.short_runs;
  reshaped uuid[] := '{}';
  longs uuid[] := '{}';
BEGIN
  PERFORM FROM counted_listings.listed WHERE false;
  IF NOT EXISTS (SELECT FROM counted_listings.pending) THEN RETURN; END IF;
  IF NOT pg_try_advisory_xact_lock(1718578276, 'counted_listings.folds'::regclass::oid::int) THEN RETURN; END IF;
  -- A snapshot older than the last fold shows runs that are gone. It learns so here, and gives way.
  BEGIN
    UPDATE counted_listings.folds SET done = done + 1;
    IF NOT FOUND THEN RETURN; END IF;
  EXCEPTION WHEN serialization_failure THEN RETURN;
  END;

  FOR moved IN
    WITH taken AS (DELETE FROM counted_listings.pending RETURNING changes)
    SELECT DISTINCT ON (change.p1, holder.id) change.p1, change.k1, change.k2, holder.id,
      sum(change.size) OVER (PARTITION BY change.p1, holder.id) AS size
    FROM taken, unnest(changes) AS change LEFT JOIN LATERAL (
      SELECT * FROM counted_listings.short_runs WHERE p1 = change.p1 AND (k1, k2) <= (change.k1, change.k2) ORDER BY k1 DESC, k2 DESC LIMIT 1
    ) AS holder ON true
    ORDER BY change.p1, holder.id, change.k1, change.k2
  LOOP
    -- Keys before a list's first run: that run reaches back to the least of them, or is now made.
    IF moved.id IS NULL THEN
      UPDATE counted_listings.short_runs SET (k1, k2) = ROW(moved.k1, moved.k2)
      WHERE id = (SELECT id FROM counted_listings.short_runs WHERE p1 = moved.p1 ORDER BY k1, k2 LIMIT 1)
      RETURNING id INTO moved.id;
      IF NOT FOUND THEN
        INSERT INTO counted_listings.short_runs VALUES (moved.p1, moved.k1, moved.k2, 0, gen_random_uuid(), gen_random_uuid())
        RETURNING id INTO moved.id;
      END IF;
      reshaped := reshaped || moved.id;
    END IF;
    UPDATE counted_listings.short_runs SET size = size + moved.size WHERE id = moved.id RETURNING * INTO run;
    UPDATE counted_listings.long_runs SET size = size + moved.size WHERE id = run.long_id;
    IF run.size NOT BETWEEN 1 AND 2 * counted_listings.short_size() THEN reshaped := reshaped || run.id; END IF;
  END LOOP;

  FOR run IN SELECT * FROM counted_listings.short_runs WHERE id = ANY (reshaped) LOOP
    IF run.size = 0 THEN
      DELETE FROM counted_listings.short_runs WHERE id = run.id;
    ELSIF run.size > 2 * counted_listings.short_size() AND counted_listings.sees_all() THEN
      PERFORM counted_listings.recut(run);
    END IF;
    longs := longs || run.long_id;
  END LOOP;
  PERFORM counted_listings.regroup(long) FROM (SELECT DISTINCT unnest(longs)) AS touched (long);
END $$;

INSERT INTO counted_listings.pending SELECT array_agg(ROW(p1, k1, k2, size)::counted_listings.listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      TABLE counted_listings.listed
    ) AS changes) AS numbered GROUP BY batch;
PERFORM counted_listings.fold();
TRUNCATE counted_listings.pending;
ANALYZE counted_listings.short_runs, counted_listings.long_runs;

CREATE FUNCTION counted_listings.note_changes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET jit = off AS $$
#variable_conflict use_column
BEGIN
  IF TG_OP = 'INSERT' THEN
    INSERT INTO counted_listings.pending SELECT array_agg(ROW(p1, k1, k2, size)::counted_listings.listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      SELECT "list" AS p1, "published_at" AS k1, "post_id" AS k2, 1 AS size FROM new_rows
    ) AS changes) AS numbered GROUP BY batch;
  ELSIF TG_OP = 'DELETE' THEN
    INSERT INTO counted_listings.pending SELECT array_agg(ROW(p1, k1, k2, size)::counted_listings.listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      SELECT "list" AS p1, "published_at" AS k1, "post_id" AS k2, -1 AS size FROM old_rows
    ) AS changes) AS numbered GROUP BY batch;
  ELSIF TG_OP = 'UPDATE' THEN
    INSERT INTO counted_listings.pending SELECT array_agg(ROW(p1, k1, k2, size)::counted_listings.listed)
    FROM (SELECT *, row_number() OVER () / 10000 AS batch FROM (
      SELECT p1, k1, k2, sum(size)::int AS size FROM (
        SELECT "list" AS p1, "published_at" AS k1, "post_id" AS k2, 1 AS size FROM new_rows
        UNION ALL SELECT "list" AS p1, "published_at" AS k1, "post_id" AS k2, -1 AS size FROM old_rows
      ) AS both_sides GROUP BY p1, k1, k2 HAVING sum(size) <> 0
    ) AS changes) AS numbered GROUP BY batch;
  ELSE
    -- A table cannot be truncated while its deferred triggers are still to fire.
    SET CONSTRAINTS counted_listings.fold IMMEDIATE;
    TRUNCATE counted_listings.pending, counted_listings.short_runs, counted_listings.long_runs;
    SET CONSTRAINTS counted_listings.fold DEFERRED;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER counted_listings_insert AFTER INSERT ON "public"."listings"
  REFERENCING NEW TABLE new_rows EXECUTE FUNCTION counted_listings.note_changes();
ALTER TABLE "public"."listings" ENABLE ALWAYS TRIGGER counted_listings_insert;
CREATE TRIGGER counted_listings_update AFTER UPDATE ON "public"."listings"
  REFERENCING NEW TABLE new_rows OLD TABLE old_rows EXECUTE FUNCTION counted_listings.note_changes();
ALTER TABLE "public"."listings" ENABLE ALWAYS TRIGGER counted_listings_update;
CREATE TRIGGER counted_listings_delete AFTER DELETE ON "public"."listings"
  REFERENCING OLD TABLE old_rows EXECUTE FUNCTION counted_listings.note_changes();
ALTER TABLE "public"."listings" ENABLE ALWAYS TRIGGER counted_listings_delete;
CREATE TRIGGER counted_listings_truncate AFTER TRUNCATE ON "public"."listings"
  EXECUTE FUNCTION counted_listings.note_changes();
ALTER TABLE "public"."listings" ENABLE ALWAYS TRIGGER counted_listings_truncate;

-- Folding waits for the commit, so that a long transaction keeps nobody else from it. Inside another
-- trigger it is left out: there the table may hold rows whose changes are not noted yet.
CREATE FUNCTION counted_listings.fold_at_commit() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET enable_seqscan = off AS $$
BEGIN
  IF pg_trigger_depth() = 1 AND EXISTS (SELECT FROM counted_listings.pending WHERE ctid = NEW.ctid) THEN
    PERFORM counted_listings.fold();
  END IF;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER fold AFTER INSERT ON counted_listings.pending INITIALLY DEFERRED FOR EACH ROW
  WHEN (random() * 24 < cardinality(NEW.changes)) EXECUTE FUNCTION counted_listings.fold_at_commit();
ALTER TABLE counted_listings.pending ENABLE ALWAYS TRIGGER fold;
REVOKE ALL ON FUNCTION counted_listings.note_changes, counted_listings.fold_at_commit FROM PUBLIC;

PERFORM set_config('search_path', path, true);
END $counted$;
