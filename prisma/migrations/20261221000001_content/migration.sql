CREATE SCHEMA IF NOT EXISTS "public";

CREATE TYPE "post_status" AS ENUM ('draft', 'published', 'archived');

CREATE TYPE "post_origin" AS ENUM ('author', 'sample', 'generated');

CREATE TABLE "sites" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "author" TEXT,
    "language" TEXT NOT NULL,
    "timezone" TEXT NOT NULL,
    "page_size" INTEGER NOT NULL,
    "links" JSONB NOT NULL,

    CONSTRAINT "sites_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "posts" (
    "id" SERIAL NOT NULL,
    "slug" TEXT NOT NULL,
    "status" "post_status" NOT NULL DEFAULT 'draft',
    "origin" "post_origin" NOT NULL DEFAULT 'author',
    "title" TEXT NOT NULL,
    "excerpt" TEXT NOT NULL DEFAULT '',
    "html" TEXT NOT NULL DEFAULT '',
    "headings" JSONB NOT NULL DEFAULT '[]',
    "cover" JSONB,
    "language" TEXT,
    "reading_minutes" INTEGER NOT NULL DEFAULT 1,
    "published_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3),
    "preview_label" TEXT,
    "source" TEXT,
    "fingerprint" TEXT,
    "manifest" JSONB,
    "search_words" tsvector,

    CONSTRAINT "posts_pkey" PRIMARY KEY ("id")
);

-- A word list hardly compresses, and trying slows every seed and every search.
ALTER TABLE "posts" ALTER "search_words" SET STORAGE EXTERNAL;

CREATE TABLE "tags" (
    "id" SERIAL NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "tags_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "authors" (
    "id" SERIAL NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "authors_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "post_tags" (
    "post_id" INTEGER NOT NULL,
    "tag_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "post_tags_pkey" PRIMARY KEY ("post_id","tag_id")
);

CREATE TABLE "post_authors" (
    "post_id" INTEGER NOT NULL,
    "author_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "post_authors_pkey" PRIMARY KEY ("post_id","author_id")
);

CREATE TABLE "assets" (
    "path" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "assets_pkey" PRIMARY KEY ("path")
);

CREATE TABLE "post_assets" (
    "post_id" INTEGER NOT NULL,
    "asset_path" TEXT NOT NULL,

    CONSTRAINT "post_assets_pkey" PRIMARY KEY ("post_id","asset_path")
);

CREATE TABLE "redirects" (
    "path" TEXT NOT NULL,
    "post_id" INTEGER NOT NULL,

    CONSTRAINT "redirects_pkey" PRIMARY KEY ("path")
);

CREATE TABLE "listings" (
    "list" TEXT NOT NULL,
    "published_at" TIMESTAMPTZ(3) NOT NULL,
    "post_id" INTEGER NOT NULL,

    CONSTRAINT "listings_pkey" PRIMARY KEY ("list","published_at","post_id")
);

CREATE TABLE "spans" (
    "list" TEXT NOT NULL,
    "level" INTEGER NOT NULL,
    "published_at" TIMESTAMPTZ(3) NOT NULL,
    "post_id" INTEGER NOT NULL,
    "size" INTEGER NOT NULL,

    CONSTRAINT "spans_pkey" PRIMARY KEY ("level","list","published_at","post_id")
);

CREATE TABLE "revisions" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "writer" TEXT NOT NULL,

    CONSTRAINT "revisions_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "posts_slug_key" ON "posts"("slug");

CREATE INDEX "posts_search_words_idx" ON "posts" USING GIN ("search_words");

CREATE UNIQUE INDEX "tags_slug_key" ON "tags"("slug");

CREATE UNIQUE INDEX "authors_slug_key" ON "authors"("slug");

CREATE INDEX "post_tags_tag_id_idx" ON "post_tags"("tag_id");

CREATE INDEX "post_authors_author_id_idx" ON "post_authors"("author_id");

CREATE INDEX "post_assets_asset_path_idx" ON "post_assets"("asset_path");

CREATE INDEX "redirects_post_id_idx" ON "redirects"("post_id");

CREATE INDEX "listings_post_id_idx" ON "listings"("post_id");

ALTER TABLE "post_tags" ADD CONSTRAINT "post_tags_post_id_fkey" FOREIGN KEY ("post_id") REFERENCES "posts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "post_tags" ADD CONSTRAINT "post_tags_tag_id_fkey" FOREIGN KEY ("tag_id") REFERENCES "tags"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "post_authors" ADD CONSTRAINT "post_authors_post_id_fkey" FOREIGN KEY ("post_id") REFERENCES "posts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "post_authors" ADD CONSTRAINT "post_authors_author_id_fkey" FOREIGN KEY ("author_id") REFERENCES "authors"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "post_assets" ADD CONSTRAINT "post_assets_post_id_fkey" FOREIGN KEY ("post_id") REFERENCES "posts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "post_assets" ADD CONSTRAINT "post_assets_asset_path_fkey" FOREIGN KEY ("asset_path") REFERENCES "assets"("path") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "redirects" ADD CONSTRAINT "redirects_post_id_fkey" FOREIGN KEY ("post_id") REFERENCES "posts"("id") ON DELETE CASCADE ON UPDATE CASCADE;

