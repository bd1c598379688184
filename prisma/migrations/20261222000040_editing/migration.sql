-- Writing in the browser.

CREATE TABLE "working_copies" (
    "post_id" INTEGER NOT NULL,
    "markdown" TEXT NOT NULL,
    "provenance" JSONB NOT NULL,
    "assets" TEXT[],
    "title" TEXT NOT NULL,
    "authors" TEXT[],
    "owner_id" TEXT,
    "account_id" TEXT,
    "tab" TEXT NOT NULL,
    "turn" INTEGER NOT NULL,
    "is_binned" BOOLEAN NOT NULL DEFAULT false,
    "saved_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "working_copies_pkey" PRIMARY KEY ("post_id")
);

CREATE INDEX "working_copies_owner_id_idx" ON "working_copies"("owner_id");

CREATE TABLE "uploads" (
    "path" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "file" JSONB,
    "account_ids" TEXT[],

    CONSTRAINT "uploads_pkey" PRIMARY KEY ("path")
);

-- Pictures are compressed already, and a part of an uncompressed value can be read by itself.
ALTER TABLE "uploads" ALTER "bytes" SET STORAGE EXTERNAL;

CREATE TABLE "preview_links" (
    "post_id" INTEGER NOT NULL,
    "secret" TEXT NOT NULL,

    CONSTRAINT "preview_links_pkey" PRIMARY KEY ("post_id")
);

CREATE UNIQUE INDEX "preview_links_secret_key" ON "preview_links"("secret");

-- The admin's list, by status and for one account.
CREATE INDEX "posts_status_published_at_id_idx" ON "posts"("status", "published_at", "id");

CREATE INDEX "posts_owner_id_idx" ON "posts"("owner_id");
