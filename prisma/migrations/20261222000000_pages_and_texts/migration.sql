-- Standalone pages, and each post's own text.

CREATE TYPE "keeper" AS ENUM ('folder', 'editor');

ALTER TABLE "posts"
  ADD COLUMN "canonical" TEXT,
  ADD COLUMN "allows_comments" BOOLEAN NOT NULL DEFAULT true,
  ADD COLUMN "feed_slug" TEXT,
  ADD COLUMN "markdown" TEXT,
  ADD COLUMN "provenance" JSONB,
  ADD COLUMN "keeper" "keeper" NOT NULL DEFAULT 'folder',
  ADD COLUMN "file_digest" TEXT,
  ADD COLUMN "owner_id" TEXT;

CREATE INDEX "posts_feed_slug_idx" ON "posts"("feed_slug");

CREATE TABLE "versions" (
    "id" SERIAL NOT NULL,
    "post_id" INTEGER NOT NULL,
    "markdown" TEXT NOT NULL,
    "provenance" JSONB,
    "assets" TEXT[],
    "writer" "keeper" NOT NULL,
    "account_id" TEXT,
    "is_conflict" BOOLEAN NOT NULL DEFAULT false,
    "saved_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "versions_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "versions_post_id_id_idx" ON "versions"("post_id", "id");

-- A page's slug begins with a slash. It is in the list of pages, and in no other.
CREATE OR REPLACE VIEW due_listings AS
  SELECT lists.list COLLATE "C" AS list, posts.published_at, posts.id AS post_id
  FROM posts, LATERAL (
    SELECT CASE WHEN posts.slug LIKE '/%' THEN 'pages' ELSE 'all' END
    UNION ALL SELECT 'tag:' || tag_id FROM post_tags WHERE post_id = posts.id
    UNION ALL SELECT 'author:' || author_id FROM post_authors WHERE post_id = posts.id
  ) AS lists (list)
  WHERE posts.status = 'published' AND (lists.list = 'pages' OR posts.slug NOT LIKE '/%');

-- Both views have the columns that the public may read, so no query on them can give a post's Markdown.
DROP VIEW visible_posts;

DO $$
DECLARE
  name text;
  list text;
BEGIN
  FOR name, list IN VALUES ('visible_posts', 'all'), ('visible_pages', 'pages') LOOP
    EXECUTE format('
      CREATE VIEW %I AS
        SELECT id, slug, origin, title, excerpt, html, headings, cover, language, reading_minutes, posts.published_at,
          updated_at, preview_label, search_words, canonical, allows_comments, feed_slug
        FROM posts JOIN visible_listings AS listed
          ON listed.list = %L AND listed.published_at = posts.published_at AND listed.post_id = posts.id',
      name, list);
  END LOOP;
END $$;

-- A feed names an entry by the slug that it first came out under. A post that takes a slug by which
-- another is still known adds its id.
CREATE FUNCTION entry_slug(id int, slug text, feed_slug text) RETURNS text LANGUAGE sql STABLE AS $$
  SELECT coalesce($3, $2 || (SELECT '#' || $1 FROM posts WHERE posts.feed_slug = $2 LIMIT 1), $2)
$$;

CREATE FUNCTION keep_feed_slug() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.feed_slug := entry_slug(OLD.id, OLD.slug, NULL);
  RETURN NEW;
END $$;

CREATE TRIGGER keep_feed_slug BEFORE UPDATE ON posts FOR EACH ROW
  WHEN (
    NEW.feed_slug IS NULL AND OLD.status = 'published' AND OLD.published_at < horizon()
    AND (NEW.slug <> OLD.slug OR NEW.status <> OLD.status OR NEW.published_at >= horizon())
  )
  EXECUTE FUNCTION keep_feed_slug();

-- Pages are few, so each is simply tried.
CREATE FUNCTION matching_pages(query tsquery) RETURNS int[] LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off SET jit = off
AS $$
BEGIN
  RETURN ARRAY(
    SELECT post_id FROM visible_listings
    WHERE list = 'pages' AND (SELECT search_words @@ query FROM posts WHERE id = post_id)
  );
END $$;
