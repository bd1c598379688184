-- The blog's lists move from `spans` to the paging library's index, whose objects are named
-- `counted_listings_…`. In them `p1` is the list, `k1` the time and `k2` the post.

DROP FUNCTION list_rank, listings_from, span_after, span_start, split_span, drop_span, span_size;

CREATE OR REPLACE VIEW list_sizes AS
  SELECT list, sum(size)::int AS size
  FROM (
    SELECT p1 AS list, size FROM counted_listings_long_runs
    UNION ALL
    SELECT p1, size FROM counted_listings_pending, unnest(changes)
    UNION ALL
    SELECT unnest(ARRAY(SELECT list FROM listings WHERE post_id = scheduled.post_id)), -1
    FROM listings AS scheduled WHERE list = 'all' AND published_at >= horizon()
  ) AS parts
  GROUP BY list HAVING sum(size) > 0;

DROP TABLE spans;


-- Reading -------------------------------------------------------------------------------------------

-- How many listings come before an instant.
CREATE FUNCTION list_rank(of_list text, at timestamptz) RETURNS bigint LANGUAGE sql STABLE
  RETURN counted_listings_edge(of_list, at, false, counted_listings_waiting(of_list));

-- `list_rank` of many instants, in one pass over the short runs. `width_bucket` finds the last run
-- that starts before an instant, which is then counted up to it.
CREATE FUNCTION list_ranks(of_list text, instants timestamptz[]) RETURNS int[] LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  starts timestamptz[];
  ids int[];
  ranks bigint[];
BEGIN
  IF counted_listings_waiting(of_list) <> '{}' THEN
    RETURN ARRAY(SELECT list_rank(of_list, at) FROM unnest(instants) AS at);
  END IF;
  SELECT array_agg(k1), array_agg(k2), array_agg(rank) INTO starts, ids, ranks FROM (
    SELECT k1, k2, sum(size) OVER (ORDER BY k1, k2 ROWS UNBOUNDED PRECEDING) - size AS rank
    FROM counted_listings_short_runs WHERE p1 = of_list ORDER BY k1, k2
  ) AS runs;
  RETURN ARRAY(
    SELECT coalesce(ranks[run], 0) + (
      SELECT count(*) FROM listings
      WHERE list = of_list AND (published_at, post_id) >= (starts[run], ids[run]) AND published_at < at
    )
    FROM unnest(instants) AS at, width_bucket(at - interval '1 microsecond', starts) AS run
  );
END $$;

-- Pages of lists, each newest first and with its total and its offset, all from one snapshot. A page
-- lies `skip` posts from the top, or else next to the key (`at`, `id`). Times are Unix seconds.
CREATE OR REPLACE FUNCTION list_pages(requests json) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  asked record;
  ranked text;
  waiting counted_listings_listed[];
  -- Ranks: the list covers [list_low, list_high) and the page [low, high).
  list_low bigint;
  list_high bigint;
  edge bigint;
  low bigint;
  high bigint;
  pages json[];
  ids int[] := '{}';
BEGIN
  FOR asked IN
    SELECT list, skip, id, backward, take, to_timestamp(at)::timestamptz(3) AS at,
      to_timestamp(since) AS opens, least(to_timestamp(until), horizon()) AS closes,
      concat(list, ' ', since, ' ', until) AS stretch
    FROM json_to_recordset(requests) AS (
      list text, since float8, until float8, skip bigint, at float8, id int, backward boolean, take bigint
    )
  LOOP
    -- A crowd mostly reads one list, whose ends need finding only once.
    IF asked.stretch IS DISTINCT FROM ranked THEN
      ranked := asked.stretch;
      waiting := counted_listings_waiting(asked.list);
      list_high := counted_listings_edge(asked.list, asked.closes, false, waiting);
      list_low := least(list_high, CASE
        WHEN asked.opens IS NULL THEN 0 ELSE counted_listings_edge(asked.list, asked.opens, false, waiting)
      END);
    END IF;
    IF asked.at IS NULL THEN
      edge := CASE WHEN asked.backward THEN list_low ELSE list_high - asked.skip END;
    ELSE
      edge := counted_listings_rank(ROW(asked.list, asked.at, asked.id, 1), waiting) + (
        SELECT count(*) FROM listings
        WHERE asked.backward AND (list, published_at, post_id) = (asked.list, asked.at, asked.id)
      );
    END IF;
    edge := greatest(list_low, least(list_high, edge));
    low := CASE WHEN asked.backward THEN edge ELSE greatest(list_low, edge - asked.take) END;
    high := CASE WHEN asked.backward THEN least(list_high, edge + asked.take) ELSE edge END;

    pages := pages || json_build_object('total', list_high - list_low, 'offset', list_high - high, 'length', high - low);
    -- Near the top, it is less work to pass over the newer posts than to add up the runs.
    IF list_high - high <= counted_listings_short_size() THEN
      ids := ids || ARRAY(
        SELECT post_id FROM listings WHERE list = asked.list AND published_at < asked.closes
        ORDER BY published_at DESC, post_id DESC OFFSET list_high - high LIMIT high - low
      );
    ELSE
      ids := ids || ARRAY(
        SELECT k2 FROM counted_listings_slice(asked.list, low, high - low, waiting) ORDER BY k1 DESC, k2 DESC
      );
    END IF;
  END LOOP;
  RETURN json_build_object('pages', pages, 'summaries', post_summaries(ids));
END $$;


-- Writing -------------------------------------------------------------------------------------------

-- Brings the listings of some posts in line with the posts as they stand. The blog's writers take
-- turns anyway, so each folds its own changes at once, and readers have none to merge.
CREATE OR REPLACE FUNCTION relist(ids int[]) RETURNS void LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
SET enable_hashjoin = off SET enable_mergejoin = off SET work_mem = '32MB'
AS $$
BEGIN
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
  )
  INSERT INTO listings (list, published_at, post_id)
  SELECT list, published_at, post_id FROM changes WHERE change > 0 ORDER BY 1, 2, 3;
  PERFORM counted_listings_fold();
END $$;

-- The argument is a pattern for the lists that the emptied table fed.
CREATE OR REPLACE FUNCTION unlist_all() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM listings WHERE list LIKE TG_ARGV[0];
  PERFORM counted_listings_fold();
  RETURN NULL;
END $$;
