-- Posts' pages and the archive's years, as functions so that their plans are kept.

-- Up to `take` visible posts of a list on each side of a visible post.
CREATE FUNCTION listings_around(of_list text, at timestamptz, id int, take int)
RETURNS TABLE (published_at timestamptz, post_id int, is_older boolean) LANGUAGE sql STABLE AS $$
  -- What is older than a visible post is visible. Given the horizon as a second upper bound, the scan
  -- would start there, and pass over every newer post.
  (SELECT published_at, post_id, true FROM listings
   WHERE list = of_list AND (published_at, post_id) < (at, id)
   ORDER BY published_at DESC, post_id DESC LIMIT take)
  UNION ALL
  (SELECT published_at, post_id, false FROM visible_listings
   WHERE list = of_list AND (published_at, post_id) > (at, id)
   ORDER BY published_at, post_id LIMIT take)
$$;

-- For each slug in turn, the post's body and the ids of the posts to read next, or null unless it is
-- visible; and the summaries of them all. Like `list_pages`, it serves several readers at once.
CREATE FUNCTION post_pages(slugs text[], most_related int) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
DECLARE
  page record;
  pages json[] := '{}';
  ids int[] := '{}';
BEGIN
  FOR page IN
    SELECT post.id, html, headings, canonical, allows_comments AS "allowsComments", older, newer,
      -- Among the posts nearest in time under each tag, those that share the most tags. An untagged
      -- post goes by its authors. Looking no further keeps the cost the same in a blog of any size.
      ARRAY(
        SELECT near.post_id
        FROM (
          SELECT list FROM listings WHERE post_id = post.id AND list <> 'all' ORDER BY list DESC LIMIT 8
        ) AS shared, listings_around(shared.list, post.published_at, post.id, 6) AS near
        WHERE near.post_id IS DISTINCT FROM older AND near.post_id IS DISTINCT FROM newer
        GROUP BY near.post_id, near.published_at
        ORDER BY count(*) FILTER (WHERE shared.list LIKE 'tag:%') DESC,
          greatest(near.published_at - post.published_at, post.published_at - near.published_at), near.post_id
        LIMIT most_related
      ) AS related
    FROM unnest(slugs) WITH ORDINALITY AS asked (wanted, turn)
      LEFT JOIN LATERAL (SELECT * FROM visible_posts WHERE slug = wanted LIMIT 1) AS post ON true,
      LATERAL (
        SELECT min(post_id) FILTER (WHERE is_older) AS older, min(post_id) FILTER (WHERE NOT is_older) AS newer
        FROM listings_around('all', post.published_at, post.id, 1)
      ) AS neighbours
    ORDER BY turn
  LOOP
    pages := pages || CASE WHEN page.id IS NOT NULL THEN to_json(page) END;
    ids := ids || array_remove(ARRAY[page.id, page.older, page.newer], NULL) || page.related;
  END LOOP;
  RETURN json_build_object('pages', pages, 'summaries', post_summaries(ids));
END $$;

-- The years of UTC that have a visible post: one look for each.
CREATE FUNCTION listed_years() RETURNS int[] LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
BEGIN
  RETURN ARRAY(
    WITH RECURSIVE firsts (at) AS (
      SELECT min(published_at) FROM visible_listings WHERE list = 'all'
      UNION ALL
      SELECT (
        SELECT min(published_at) FROM visible_listings
        WHERE list = 'all' AND published_at >= date_trunc('year', at) + interval '1 year'
      ) FROM firsts WHERE at IS NOT NULL
    )
    SELECT extract(year FROM at) FROM firsts WHERE at IS NOT NULL
  );
END $$;
