-- Scopes: a change that outdates only some cached answers -------------------------------------------

CREATE TABLE "scope_changes" (
    "scope" TEXT NOT NULL,
    "turn" BIGSERIAL NOT NULL,

    CONSTRAINT "scope_changes_pkey" PRIMARY KEY ("scope")
);

CREATE INDEX "scope_changes_turn_idx" ON "scope_changes"("turn");

-- The lock lasts until the commit, so turns become visible in their order, and a server that has
-- seen one has seen all before it. Call this last in a transaction.
CREATE FUNCTION touch_scope(changed text) RETURNS void LANGUAGE sql AS $$
  SELECT pg_advisory_xact_lock('scope_changes'::regclass::oid::bigint);
  INSERT INTO scope_changes (scope) VALUES (changed)
  ON CONFLICT (scope) DO UPDATE SET turn = excluded.turn;
$$;

-- Attachments ---------------------------------------------------------------------------------------

-- A piece of a compressed value is inflated from the value's start, so sending it took quadratic time.
ALTER TABLE "assets" ALTER "bytes" SET STORAGE EXTERNAL;

-- Only a new value is stored anew. A file of up to 1 MiB is read whole, and may stay as it is.
DO $$
DECLARE compressed text;
BEGIN
  FOR compressed IN
    SELECT path FROM assets WHERE length(bytes) > 1048576 AND pg_column_compression(bytes) IS NOT NULL
  LOOP
    UPDATE assets SET bytes = bytes || ''::bytea WHERE path = compressed;
  END LOOP;
END $$;
