-- Readers' comments.

CREATE TYPE "comment_status" AS ENUM ('waiting', 'approved', 'deleted', 'blocked');

CREATE TABLE "comments" (
    "id" SERIAL NOT NULL,
    "post_id" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "status" "comment_status" NOT NULL,
    "thread_at" TIMESTAMPTZ(3) NOT NULL,
    "thread_id" INTEGER NOT NULL,
    "posted_at" TIMESTAMPTZ(3) NOT NULL,
    "name" TEXT NOT NULL,
    "website" TEXT,
    "markdown" TEXT NOT NULL,
    "html" TEXT NOT NULL,
    "is_by_author" BOOLEAN NOT NULL DEFAULT false,
    "traits" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "blocked_for" TEXT,

    CONSTRAINT "comments_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "comments_key_post_id_key" ON "comments"("key", "post_id");

CREATE INDEX "comments_post_id_status_posted_at_idx" ON "comments"("post_id", "status", "posted_at");

CREATE INDEX "comments_status_posted_at_id_idx" ON "comments"("status", "posted_at", "id");

CREATE INDEX "comments_traits_idx" ON "comments" USING GIN ("traits");

CREATE TABLE "comment_files" (
    "post_id" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,

    CONSTRAINT "comment_files_pkey" PRIMARY KEY ("post_id")
);

CREATE TABLE "comment_feeds" (
    "account_id" TEXT NOT NULL,
    "secret" TEXT NOT NULL,

    CONSTRAINT "comment_feeds_pkey" PRIMARY KEY ("account_id")
);

CREATE UNIQUE INDEX "comment_feeds_secret_key" ON "comment_feeds"("secret");

-- A change that readers can see has its post rendered again, and no other page. The trigger waits for
-- the commit, so that a seed holds up no comment, and a run of rows of one post counts once.
CREATE FUNCTION touch_comments() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  scope text;
BEGIN
  FOR scope IN
    SELECT 'comments:' || post_id
    FROM (VALUES (OLD.post_id, OLD.status), (NEW.post_id, NEW.status)) AS sides (post_id, status)
    WHERE status = 'approved'
  LOOP
    CONTINUE WHEN scope = current_setting('folio.touched', true);
    PERFORM touch_scope(scope), set_config('folio.touched', scope, true);
  END LOOP;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER touch_comments AFTER INSERT OR UPDATE OR DELETE ON comments
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION touch_comments();

CREATE TRIGGER revise AFTER TRUNCATE ON comments EXECUTE FUNCTION revise();
