CREATE TABLE "view_counts" (
    "span" INTEGER NOT NULL,
    "start" INTEGER NOT NULL,
    "post_id" INTEGER NOT NULL,
    "views" INTEGER NOT NULL,

    CONSTRAINT "view_counts_pkey" PRIMARY KEY ("span", "start", "post_id")
);

CREATE TABLE "view_sources" (
    "day" INTEGER NOT NULL,
    "owner_id" TEXT NOT NULL,
    "site" TEXT NOT NULL,
    "views" INTEGER NOT NULL,

    CONSTRAINT "view_sources_pkey" PRIMARY KEY ("day", "owner_id", "site")
);

CREATE TABLE "view_marks" (
    "day" INTEGER NOT NULL,
    "mark" BIGINT NOT NULL,

    CONSTRAINT "view_marks_pkey" PRIMARY KEY ("day", "mark")
);
