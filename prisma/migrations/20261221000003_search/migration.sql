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
