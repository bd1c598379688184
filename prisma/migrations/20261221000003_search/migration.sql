-- One text search configuration for each language that PostgreSQL 15 can stem. Unlike the built-in
-- ones they keep stop words, so that "the who" and "to be or not to be" can be found.
DO $$
DECLARE
  code text;
  stemmer text;
BEGIN
  FOR code, stemmer IN SELECT * FROM json_each_text('{
    "ar": "arabic", "ca": "catalan", "da": "danish", "de": "german", "el": "greek", "en": "english",
    "es": "spanish", "eu": "basque", "fi": "finnish", "fr": "french", "ga": "irish", "hi": "hindi",
    "hu": "hungarian", "hy": "armenian", "id": "indonesian", "it": "italian", "lt": "lithuanian",
    "nb": "norwegian", "ne": "nepali", "nl": "dutch", "nn": "norwegian", "no": "norwegian",
    "pt": "portuguese", "ro": "romanian", "ru": "russian", "sr": "serbian", "sv": "swedish",
    "ta": "tamil", "tr": "turkish", "yi": "yiddish"
  }') LOOP
    EXECUTE format('
      CREATE TEXT SEARCH DICTIONARY %1$I (TEMPLATE = snowball, LANGUAGE = %2$L);
      CREATE TEXT SEARCH CONFIGURATION %1$I (COPY = simple);
      ALTER TEXT SEARCH CONFIGURATION %1$I ALTER MAPPING FOR asciiword, word WITH %1$I',
      'folio_' || code, stemmer);
  END LOOP;
END $$;

-- The configuration for a language tag such as "pt-BR". Other languages match whole words.
CREATE FUNCTION search_config(language text) RETURNS regconfig LANGUAGE sql STABLE PARALLEL SAFE
  RETURN coalesce(
    (SELECT min(oid)::regconfig FROM pg_ts_config
     WHERE cfgname = ('folio_' || lower(split_part(language, '-', 1)))::name),
    'simple'
  );

-- Of the `reach` newest visible posts of a list, the first `most` that match and are in all `lists`.
CREATE FUNCTION newest_matches(query tsquery, lists text[], reach int, most int) RETURNS int[]
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN ARRAY(
    SELECT post_id FROM (
      SELECT post_id FROM visible_listings WHERE list = lists[1]
      ORDER BY published_at DESC, post_id DESC LIMIT reach
    ) AS newest
    WHERE (cardinality(lists) = 1 OR lists <@ ARRAY(SELECT list FROM listings WHERE post_id = newest.post_id))
      AND (SELECT search_words @@ query FROM posts WHERE id = post_id)
    LIMIT most
  );
END $$;

-- The newest `most` visible posts that match `exact` and are in all of `lists`. `loose` is the same
-- query without its phrases, which is as much as the word index can tell. `capped` says that older
-- matches may have been left out.
--
-- The index finds a rare word at once, but for a common one it would hand over most of the table. So
-- when the newest few posts suggest that the word is common, the newest posts are simply read in turn.
CREATE FUNCTION search_posts(
  exact tsquery, loose tsquery, lists text[], most int, OUT ids int[], OUT capped boolean
) LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET jit = off
SET enable_hashjoin = off SET enable_mergejoin = off SET max_parallel_workers_per_gather = 0
SET work_mem = '32MB'
AS $$
DECLARE
  reach CONSTANT int := 5 * most;
  candidates int[];
BEGIN
  IF cardinality(newest_matches(exact, lists, 16, 4)) = 4 THEN
    ids := newest_matches(exact, lists, reach, most + 1);
    capped := cardinality(ids) > most;
  END IF;

  IF capped IS NOT true THEN
    candidates := ARRAY(
      SELECT id FROM (
        SELECT id, published_at FROM posts WHERE search_words @@ loose ORDER BY published_at DESC, id DESC OFFSET 0
      ) AS found
      WHERE lists <@ ARRAY(SELECT list FROM visible_listings WHERE post_id = found.id)
      ORDER BY published_at DESC, id DESC LIMIT reach + 1
    );
    ids := ARRAY(
      SELECT candidate FROM unnest(candidates) AS candidate
      WHERE exact = loose OR (SELECT search_words @@ exact FROM posts WHERE id = candidate)
      LIMIT most + 1
    );
    capped := cardinality(ids) > most OR cardinality(candidates) > reach;
  END IF;
  ids := ids[:most];
END $$;
