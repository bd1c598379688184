-- The counted index. `listings` holds every list in order of (published_at, post_id), and `spans`
-- cuts each list into runs of known size on two levels: about 64 listings, and about 8192. A run
-- reaches from its own key to the next one's, and a long run always starts where a short one does.
-- Runs are cut by count, not by calendar, so ten thousand posts on one instant cost nothing extra.
--
-- The functions forbid every plan but index lookups: their plans are kept for the connection's life,
-- and one chosen while the tables were small would be ruinous once they are not.

ALTER TABLE listings ALTER list TYPE text COLLATE "C";
ALTER TABLE spans ALTER list TYPE text COLLATE "C";

ALTER TABLE posts
  ADD CONSTRAINT posts_published_at_check CHECK (published_at >= '0001-01-01Z' AND published_at < '10000-01-01Z'),
  ADD CONSTRAINT posts_updated_at_check CHECK (updated_at >= '0001-01-01Z' AND updated_at < '10000-01-01Z');


-- What the public may see ---------------------------------------------------------------------------

-- Published: what `listings` is kept equal to.
CREATE VIEW due_listings AS
  SELECT lists.list COLLATE "C" AS list, posts.published_at, posts.id AS post_id
  FROM posts, LATERAL (
    SELECT 'all'
    UNION ALL SELECT 'tag:' || tag_id FROM post_tags WHERE post_id = posts.id
    UNION ALL SELECT 'author:' || author_id FROM post_authors WHERE post_id = posts.id
  ) AS lists (list)
  WHERE posts.status = 'published';

-- And its time has come: the first instant whose time has not. Rounded as the column rounds `now()`.
CREATE FUNCTION horizon() RETURNS timestamptz LANGUAGE sql STABLE PARALLEL SAFE
  RETURN statement_timestamp()::timestamptz(3) + interval '1 millisecond';

CREATE VIEW visible_listings AS SELECT * FROM listings WHERE published_at < horizon();

CREATE VIEW visible_posts AS
  SELECT posts.* FROM posts
  JOIN visible_listings AS listed
    ON listed.list = 'all' AND listed.published_at = posts.published_at AND listed.post_id = posts.id;

-- How many visible posts each list has: its kept size, less what is scheduled.
CREATE VIEW list_sizes AS
  SELECT list, sum(size)::int AS size
  FROM (
    SELECT list, size FROM spans WHERE level = 1
    UNION ALL
    SELECT unnest(ARRAY(SELECT list FROM listings WHERE post_id = scheduled.post_id)), -1
    FROM listings AS scheduled WHERE list = 'all' AND published_at >= horizon()
  ) AS parts
  GROUP BY list HAVING sum(size) > 0;


-- Reading -------------------------------------------------------------------------------------------

-- A run is cut again when it passes twice this size.
CREATE FUNCTION span_size(level int) RETURNS int LANGUAGE sql IMMUTABLE
  RETURN CASE level WHEN 0 THEN 64 ELSE 8192 END;

-- The start of the run that holds a key. A list's first run starts before all time.
CREATE FUNCTION span_start(of_level int, of_list text, at timestamptz, id bigint)
RETURNS TABLE (published_at timestamptz, post_id int) LANGUAGE sql STABLE AS $$
  SELECT coalesce(span.published_at, '-infinity'), coalesce(span.post_id, 0)
  FROM (SELECT) AS one LEFT JOIN (
    SELECT published_at, post_id FROM spans
    WHERE level = of_level AND list = of_list AND (published_at, post_id) <= (at, id)
    ORDER BY published_at DESC, post_id DESC LIMIT 1
  ) AS span ON true
$$;

-- How many listings come before a key, oldest first. The default id is below every post's.
CREATE FUNCTION list_rank(of_list text, at timestamptz, id bigint DEFAULT -2147483649) RETURNS int
LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  long record;
  short record;
BEGIN
  SELECT * INTO long FROM span_start(1, of_list, at, id);
  SELECT * INTO short FROM span_start(0, of_list, at, id);
  RETURN (
    SELECT coalesce(sum(size), 0) FROM spans
    WHERE level = 1 AND list = of_list AND (published_at, post_id) < (long.published_at, long.post_id)
  ) + (
    SELECT coalesce(sum(size), 0) FROM spans
    WHERE level = 0 AND list = of_list AND (published_at, post_id) >= (long.published_at, long.post_id)
      AND (published_at, post_id) < (short.published_at, short.post_id)
  ) + (
    -- Bounded by count: on PostgreSQL 15, a scan that ends at a key reads all of that key's instant.
    SELECT count(*) FROM (
      SELECT published_at, post_id FROM listings
      WHERE list = of_list AND (published_at, post_id) >= (short.published_at, short.post_id) AND published_at <= at
      ORDER BY published_at, post_id LIMIT 2 * span_size(0)
    ) AS run
    WHERE (published_at, post_id) < (at, id)
  );
END $$;

CREATE FUNCTION iso_time(at timestamptz) RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
  RETURN to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"');

-- Posts as lists show them, in the order asked for. Only ever give it the ids of visible posts.
CREATE FUNCTION post_summaries(ids int[]) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
BEGIN
  RETURN to_json(ARRAY(
    SELECT (SELECT to_json(summary) FROM (
      SELECT id, slug, title, excerpt, iso_time(published_at) AS "publishedAt",
        iso_time(updated_at) AS "updatedAt", reading_minutes AS "readingMinutes", language, cover,
        preview_label AS "previewLabel",
        ARRAY(
          SELECT (SELECT to_json(term) FROM (SELECT name, slug FROM tags WHERE id = tag_id) AS term)
          FROM post_tags WHERE post_id = posts.id ORDER BY position, tag_id
        ) AS tags,
        ARRAY(
          SELECT (SELECT to_json(term) FROM (SELECT name, slug FROM authors WHERE id = author_id) AS term)
          FROM post_authors WHERE post_id = posts.id ORDER BY position, author_id
        ) AS authors
      FROM posts WHERE id = wanted
    ) AS summary)
    FROM unnest(ids) AS wanted
  ));
END $$;

-- The posts of rank `first` and up, newest first. The way there: long runs, short runs, a small skip.
CREATE FUNCTION listings_from(of_list text, first bigint, take bigint) RETURNS int[]
LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  at timestamptz := '-infinity';
  id int := 0;
  skip bigint := first;
BEGIN
  FOR of_level IN REVERSE 1..0 LOOP
    SELECT published_at, post_id, skip - (reach - size) INTO at, id, skip
    FROM (
      SELECT published_at, post_id, size,
        sum(size) OVER (ORDER BY published_at, post_id ROWS UNBOUNDED PRECEDING) AS reach
      FROM spans WHERE level = of_level AND list = of_list AND (published_at, post_id) >= (at, id)
    ) AS runs
    WHERE reach > skip ORDER BY published_at, post_id LIMIT 1;
  END LOOP;
  RETURN ARRAY(
    SELECT post_id FROM (
      SELECT published_at, post_id FROM listings WHERE list = of_list AND (published_at, post_id) >= (at, id)
      ORDER BY published_at, post_id OFFSET skip LIMIT take
    ) AS found ORDER BY published_at DESC, post_id DESC
  );
END $$;

CREATE FUNCTION listings_below(of_list text, at timestamptz, id bigint, take bigint) RETURNS int[]
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ARRAY(
    SELECT post_id FROM listings WHERE list = of_list AND (published_at, post_id) < (at, id)
    ORDER BY published_at DESC, post_id DESC LIMIT take
  );
END $$;

-- One page of a list, newest first, with its total and its offset, all from one snapshot. The page
-- lies `skip` posts from the top, or else next to the key (`at`, `at_id`).
CREATE FUNCTION list_page(
  of_list text, since timestamptz, until timestamptz,
  skip bigint, at timestamptz, at_id bigint, backward boolean, take bigint
) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  closes timestamptz := least(until, horizon());
  -- Ranks: the list covers [list_low, list_high) and the page [low, high).
  list_high bigint := list_rank(of_list, closes);
  list_low bigint := least(list_high, CASE WHEN since IS NULL THEN 0 ELSE list_rank(of_list, since) END);
  edge bigint := greatest(list_low, least(list_high, CASE
    WHEN at IS NOT NULL THEN list_rank(of_list, at, at_id + backward::int)
    WHEN backward THEN list_low
    ELSE list_high - skip
  END));
  low bigint := CASE WHEN backward THEN edge ELSE greatest(list_low, edge - take) END;
  high bigint := CASE WHEN backward THEN least(list_high, edge + take) ELSE edge END;
  ids int[];
BEGIN
  -- Where the key above the page is known, there is no need to find it by its rank.
  IF high = list_high THEN
    ids := listings_below(of_list, closes, -2147483649, high - low);
  ELSIF at IS NOT NULL AND NOT backward THEN
    ids := listings_below(of_list, at, at_id, high - low);
  ELSE
    ids := listings_from(of_list, low, high - low);
  END IF;
  RETURN json_build_object('total', list_high - list_low, 'offset', list_high - high, 'posts', post_summaries(ids));
END $$;

-- The page next to a key for whoever needs no total: one look each way, and no sums.
CREATE FUNCTION list_seek(
  of_list text, since timestamptz, until timestamptz, at timestamptz, at_id bigint, backward boolean, take bigint
) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  opens timestamptz := coalesce(since, '-infinity');
  closes timestamptz := least(until, horizon());
  edge timestamptz := least(closes, greatest(opens, coalesce(at, CASE WHEN backward THEN opens ELSE closes END)));
  edge_id bigint := CASE WHEN edge = at AND at < closes THEN at_id + backward::int ELSE -2147483649 END;
  older int[] := ARRAY(
    SELECT post_id FROM listings
    WHERE list = of_list AND (published_at, post_id) < (edge, edge_id) AND published_at >= opens
    ORDER BY published_at DESC, post_id DESC LIMIT CASE WHEN backward THEN 1 ELSE take + 1 END
  );
  newer int[] := ARRAY(
    SELECT post_id FROM listings
    WHERE list = of_list AND (published_at, post_id) >= (edge, edge_id) AND published_at < closes
    ORDER BY published_at, post_id LIMIT CASE WHEN backward THEN take + 1 ELSE 1 END
  );
BEGIN
  RETURN json_build_object(
    'hasBefore', cardinality(newer) > CASE WHEN backward THEN take ELSE 0 END,
    'hasAfter', cardinality(older) > CASE WHEN backward THEN 0 ELSE take END,
    'outward', post_summaries((CASE WHEN backward THEN newer ELSE older END)[:take])
  );
END $$;


-- Writing -------------------------------------------------------------------------------------------

-- Cuts a run that has grown too long into runs of the usual size.
CREATE FUNCTION split_span(span spans) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO spans (list, level, published_at, post_id, size)
  SELECT DISTINCT ON (piece) span.list, span.level,
    CASE piece WHEN 0 THEN span.published_at ELSE published_at END,
    CASE piece WHEN 0 THEN span.post_id ELSE post_id END,
    sum(size) OVER (PARTITION BY piece)
  FROM (
    SELECT *, (sum(size) OVER (ORDER BY published_at, post_id) - size) / span_size(span.level) AS piece
    FROM (
      (SELECT published_at, post_id, 1 AS size FROM listings
       WHERE span.level = 0 AND list = span.list
         AND (published_at, post_id) >= (span.published_at, span.post_id)
       ORDER BY published_at, post_id LIMIT span.size)
      UNION ALL
      SELECT published_at, post_id, size FROM spans
      WHERE span.level = 1 AND level = 0 AND list = span.list
        AND (published_at, post_id) >= (span.published_at, span.post_id)
        AND (published_at, post_id) < (
          SELECT published_at, post_id FROM (
            (SELECT published_at, post_id FROM spans
             WHERE level = 1 AND list = span.list
               AND (published_at, post_id) > (span.published_at, span.post_id)
             ORDER BY published_at, post_id LIMIT 1)
            UNION ALL SELECT 'infinity', 0
          ) AS following ORDER BY published_at LIMIT 1
        )
    ) AS parts
  ) AS pieces
  ORDER BY piece, published_at, post_id
  ON CONFLICT (level, list, published_at, post_id) DO UPDATE SET size = excluded.size;
END $$;

-- Drops an empty run, unless a long run still starts with it.
CREATE FUNCTION drop_span(span spans) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM spans
  WHERE level IN (0, 1) AND list = span.list AND published_at = span.published_at AND post_id = span.post_id
    AND NOT EXISTS (
      SELECT FROM spans
      WHERE level = 1 AND list = span.list AND published_at = span.published_at AND post_id = span.post_id
        AND size > 0
    );
END $$;

-- Brings the listings of some posts, and the runs around them, in line with the posts as they stand.
CREATE FUNCTION relist(ids int[]) RETURNS void LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
SET enable_hashjoin = off SET enable_mergejoin = off SET work_mem = '32MB'
AS $$
DECLARE
  span spans;
BEGIN
  FOR span IN
    WITH changes AS (
      SELECT list, published_at, post_id, sum(change) AS change
      FROM (
        SELECT list, published_at, post_id, 1 AS change FROM due_listings WHERE post_id = ANY (ids)
        UNION ALL
        SELECT list, published_at, post_id, -1 FROM listings WHERE post_id = ANY (ids)
      ) AS both_sides
      GROUP BY 1, 2, 3 HAVING sum(change) <> 0
    ), removed AS (
      DELETE FROM listings WHERE ctid = ANY (ARRAY(
        SELECT (
          SELECT ctid FROM listings
          WHERE (list, published_at, post_id) = (changes.list, changes.published_at, changes.post_id)
        ) FROM changes WHERE change < 0
      ))
    ), added AS (
      INSERT INTO listings (list, published_at, post_id)
      SELECT list, published_at, post_id FROM changes WHERE change > 0 ORDER BY 1, 2, 3
    ), short AS (
      SELECT list, 0, start.published_at, start.post_id, sum(change) AS change
      FROM changes, span_start(0, list, changes.published_at, changes.post_id) AS start GROUP BY 1, 3, 4
    ), long AS (
      SELECT list, 1, start.published_at, start.post_id, sum(change)
      FROM short, span_start(1, list, short.published_at, short.post_id) AS start GROUP BY 1, 3, 4
    ), counted AS (
      INSERT INTO spans (list, level, published_at, post_id, size) TABLE short UNION ALL TABLE long
      ON CONFLICT (level, list, published_at, post_id) DO UPDATE SET size = spans.size + excluded.size
      RETURNING *
    )
    SELECT * FROM counted WHERE size NOT BETWEEN 1 AND 2 * span_size(level) ORDER BY level
  LOOP
    IF span.size = 0 THEN PERFORM drop_span(span); ELSE PERFORM split_span(span); END IF;
  END LOOP;
END $$;

-- The argument names the column that holds the post's id.
CREATE FUNCTION relist_changed() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  ids int[];
BEGIN
  EXECUTE format(CASE TG_OP
    WHEN 'INSERT' THEN 'SELECT array_agg(%1$I) FROM new_rows'
    WHEN 'DELETE' THEN 'SELECT array_agg(%1$I) FROM old_rows'
    ELSE 'SELECT ARRAY(SELECT %1$I FROM new_rows UNION SELECT %1$I FROM old_rows)'
  END, TG_ARGV[0]) INTO ids;
  PERFORM relist(ids);
  RETURN NULL;
END $$;

-- The argument is a pattern for the lists that the emptied table fed.
CREATE FUNCTION unlist_all() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM listings WHERE list LIKE TG_ARGV[0];
  DELETE FROM spans WHERE list LIKE TG_ARGV[0];
  RETURN NULL;
END $$;

-- Signs the one row of `revisions` before any write. Servers watch it to know when their caches are
-- stale, and its row lock makes writers take turns, which keeps the counts exact without deadlocks.
CREATE FUNCTION revise() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO revisions (id, writer) VALUES (1, pg_current_xact_id() || '@' || iso_time(now()))
  ON CONFLICT (id) DO UPDATE SET writer = excluded.writer WHERE revisions.writer <> excluded.writer;
  RETURN NULL;
END $$;

DO $$
DECLARE
  name text;
  id_column text;
  lists text;
BEGIN
  FOREACH name IN ARRAY
    '{sites, posts, tags, authors, post_tags, post_authors, assets, post_assets, redirects}'::text[]
  LOOP
    EXECUTE format('CREATE TRIGGER revise BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON %I
      EXECUTE FUNCTION revise()', name);
  END LOOP;

  FOR name, id_column, lists IN
    VALUES ('posts', 'id', '%'), ('post_tags', 'post_id', 'tag:%'), ('post_authors', 'post_id', 'author:%')
  LOOP
    EXECUTE format('
      CREATE TRIGGER relist_inserted AFTER INSERT ON %1$I
        REFERENCING NEW TABLE new_rows EXECUTE FUNCTION relist_changed(%2$L);
      CREATE TRIGGER relist_updated AFTER UPDATE ON %1$I
        REFERENCING NEW TABLE new_rows OLD TABLE old_rows EXECUTE FUNCTION relist_changed(%2$L);
      CREATE TRIGGER relist_deleted AFTER DELETE ON %1$I
        REFERENCING OLD TABLE old_rows EXECUTE FUNCTION relist_changed(%2$L);
      CREATE TRIGGER unlist_truncated AFTER TRUNCATE ON %1$I EXECUTE FUNCTION unlist_all(%3$L)',
      name, id_column, lists);
  END LOOP;
END $$;
