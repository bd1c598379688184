-- A site's own look and words, and the texts that they were made from.

ALTER TABLE "sites"
  ADD COLUMN "menu" JSONB,
  ADD COLUMN "logo" JSONB,
  ADD COLUMN "icon" JSONB,
  ADD COLUMN "css" TEXT,
  ADD COLUMN "accent" TEXT,
  ADD COLUMN "font" TEXT NOT NULL DEFAULT 'serif',
  ADD COLUMN "labels" JSONB NOT NULL DEFAULT '{}',
  ADD COLUMN "comments" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "views" TEXT NOT NULL DEFAULT 'private',
  ADD COLUMN "profiles" JSONB NOT NULL DEFAULT '{"tag": {}, "author": {}}',
  ADD COLUMN "source" JSONB,
  ADD COLUMN "files" JSONB NOT NULL DEFAULT '{}',
  ADD COLUMN "assets" TEXT[] DEFAULT ARRAY[]::TEXT[],
  ADD COLUMN "keeper" "keeper" NOT NULL DEFAULT 'folder',
  ADD COLUMN "file_digest" TEXT;
