-- Reading the counted index for several readers at once. Much of a page's cost lies in starting its
-- lookups, so each lookup is started once for a whole batch of pages.

DROP FUNCTION list_page, listings_from, listings_below, post_summaries;

-- The run that holds the listing `skip` places on from a key, and how far into the run that is.
CREATE FUNCTION span_after(of_level int, of_list text, at timestamptz, id int, skip bigint)
RETURNS TABLE (published_at timestamptz, post_id int, rest bigint) LANGUAGE sql STABLE AS $$
  SELECT published_at, post_id, skip - (reach - size)
  FROM (
    SELECT published_at, post_id, size,
      sum(size) OVER (ORDER BY published_at, post_id ROWS UNBOUNDED PRECEDING) AS reach
    FROM spans WHERE level = of_level AND list = of_list AND (published_at, post_id) >= (at, id)
  ) AS runs
  WHERE reach > skip ORDER BY published_at, post_id LIMIT 1
$$;

-- For each list in turn, the posts of rank `first` and up, newest first. The way there: long runs,
-- short runs, a small skip.
CREATE FUNCTION listings_from(lists text[], firsts bigint[], takes bigint[]) RETURNS int[]
LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
BEGIN
  RETURN ARRAY(
    SELECT listed.post_id
    FROM unnest(lists, firsts, takes) WITH ORDINALITY AS asked (list, first, take, turn),
      span_after(1, asked.list, '-infinity', 0, asked.first) AS long,
      span_after(0, asked.list, long.published_at, long.post_id, long.rest) AS short,
      LATERAL (
        SELECT published_at, post_id FROM listings
        WHERE list = asked.list AND (published_at, post_id) >= (short.published_at, short.post_id)
        ORDER BY published_at, post_id OFFSET short.rest LIMIT asked.take
      ) AS listed
    ORDER BY asked.turn, listed.published_at DESC, listed.post_id DESC
  );
END $$;

CREATE FUNCTION unix_ms(at timestamptz) RETURNS bigint LANGUAGE sql STABLE PARALLEL SAFE
  RETURN date_part('epoch', at) * 1000;

-- Posts as lists show them, in no order, with each of their tags and authors named once. A link is
-- [post, term]. Only ever give it the ids of visible posts.
CREATE FUNCTION post_summaries(ids int[]) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  tagged int[] := ARRAY(
    SELECT ARRAY[post_id, tag_id] FROM post_tags WHERE post_id = ANY (ids) ORDER BY position, tag_id
  );
  credited int[] := ARRAY(
    SELECT ARRAY[post_id, author_id] FROM post_authors WHERE post_id = ANY (ids) ORDER BY position, author_id
  );
BEGIN
  RETURN json_build_object(
    'ids', ids,
    'rows', ARRAY(
      SELECT json_build_array(
        id, slug, title, excerpt, unix_ms(published_at), unix_ms(updated_at), reading_minutes, language,
        cover, preview_label
      ) FROM posts WHERE id = ANY (ids)
    ),
    'tags', json_build_object('links', tagged, 'terms', ARRAY(
      SELECT tags FROM tags WHERE id = ANY (tagged[:][2:2])
    )),
    'authors', json_build_object('links', credited, 'terms', ARRAY(
      SELECT authors FROM authors WHERE id = ANY (credited[:][2:2])
    ))
  );
END $$;

-- Pages of lists, each newest first and with its total and its offset, all from one snapshot. A page
-- lies `skip` posts from the top, or else next to the key (`at`, `id`). Times are Unix seconds.
CREATE FUNCTION list_pages(requests json) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  asked record;
  ranked text;
  -- Ranks: the list covers [list_low, list_high) and the page [low, high).
  list_low bigint;
  list_high bigint;
  edge bigint;
  low bigint;
  high bigint;
  pages json[];
  lists text[];
  lows bigint[];
  lengths bigint[];
BEGIN
  FOR asked IN
    SELECT list, skip, id, backward, take, to_timestamp(at)::timestamptz(3) AS at,
      to_timestamp(since) AS opens, least(to_timestamp(until), horizon()) AS closes,
      concat(list, ' ', since, ' ', until) AS stretch
    FROM json_to_recordset(requests) AS (
      list text, since float8, until float8, skip bigint, at float8, id bigint, backward boolean, take bigint
    )
  LOOP
    -- A crowd mostly reads one list, whose ends need finding only once.
    IF asked.stretch IS DISTINCT FROM ranked THEN
      ranked := asked.stretch;
      list_high := list_rank(asked.list, asked.closes);
      list_low := least(list_high, CASE WHEN asked.opens IS NULL THEN 0 ELSE list_rank(asked.list, asked.opens) END);
    END IF;
    edge := greatest(list_low, least(list_high, CASE
      WHEN asked.at IS NOT NULL THEN list_rank(asked.list, asked.at, asked.id + asked.backward::int)
      WHEN asked.backward THEN list_low
      ELSE list_high - asked.skip
    END));
    low := CASE WHEN asked.backward THEN edge ELSE greatest(list_low, edge - asked.take) END;
    high := CASE WHEN asked.backward THEN least(list_high, edge + asked.take) ELSE edge END;

    pages := pages || json_build_object('total', list_high - list_low, 'offset', list_high - high, 'length', high - low);
    lists := lists || asked.list;
    lows := lows || low;
    lengths := lengths || (high - low);
  END LOOP;
  RETURN json_build_object('pages', pages, 'summaries', post_summaries(listings_from(lists, lows, lengths)));
END $$;
