-- Reading the counted index for several readers at once. Much of a page's cost lies in starting its
-- lookups, so each is started once for a whole set of posts.

DROP FUNCTION list_page, post_summaries;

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
    'posts', ARRAY(SELECT stored FROM (
      SELECT id, post FROM posts, LATERAL (
        SELECT slug, title, excerpt, iso_time(published_at) AS "publishedAt",
          iso_time(updated_at) AS "updatedAt", reading_minutes AS "readingMinutes", language, cover,
          preview_label AS "previewLabel"
      ) AS post
      WHERE id = ANY (ids)
    ) AS stored),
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
  -- Ranks: the list covers [list_low, list_high) and the page [low, high).
  list_low bigint;
  list_high bigint;
  edge bigint;
  low bigint;
  high bigint;
  pages json[] := '{}';
  ids int[] := '{}';
  ranked text;
BEGIN
  FOR asked IN
    SELECT list, skip, id, backward, take, to_timestamp(at)::timestamptz(3) AS at,
      to_timestamp(since) AS opens, least(to_timestamp(until), horizon()) AS closes,
      format('%s %s %s', list, since, until) AS stretch
    FROM json_to_recordset(requests) AS (
      list text, since float8, until float8, skip bigint, at float8, id bigint, backward boolean, take bigint
    )
  LOOP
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

    pages := pages || json_build_object(
      'total', list_high - list_low, 'offset', list_high - high, 'length', high - low
    );
    -- Where the key above the page is known, there is no need to find it by its rank.
    ids := ids || CASE
      WHEN high = list_high THEN listings_below(asked.list, asked.closes, -2147483649, high - low)
      WHEN asked.at IS NOT NULL AND NOT asked.backward THEN listings_below(asked.list, asked.at, asked.id, high - low)
      ELSE listings_from(asked.list, low, high - low)
    END;
  END LOOP;
  RETURN json_build_object('pages', pages, 'summaries', post_summaries(ids));
END $$;
