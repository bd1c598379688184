import { afterAll, afterEach, beforeAll, beforeEach } from 'bun:test'
import { formatReport } from '#app/seeding/report.ts'
import { seed } from '#app/seeding/seed.ts'
import { createDatabase } from '#tests/support/database.ts'
import { temporaryFolder, writeFiles } from '#tests/unit/seeding/folders.ts'

/** For each test of a file, an empty folder and an empty database to seed it into. */
export function useBlog() {
  const blog = {
    db: undefined,
    folder: undefined,
    /** Changes some files, then seeds. `text` is the report as the terminal shows it. */
    async seed(files = {}, options = {}) {
      writeFiles(blog.folder.path, files)
      const report = await seed(blog.db.prisma, { folder: blog.folder.path, ...options })
      return { ...report, text: formatReport(report) }
    },
    column: async (sql) => (await blog.db.query(sql)).map((row) => Object.values(row)[0]),
    slugs: () => blog.column('SELECT slug FROM visible_posts ORDER BY slug COLLATE "C"'),
    post: async (slug) => (await blog.db.query('SELECT * FROM posts WHERE slug = $1', [slug]))[0],
    revision: () => blog.column('SELECT writer FROM revisions'),
    redirects: async () => {
      const rows = await blog.db.query(
        'SELECT path, slug FROM redirects JOIN posts ON id = post_id',
      )
      return Object.fromEntries(rows.map(({ path, slug }) => [path, slug]))
    },
  }
  beforeAll(async () => {
    blog.db = await createDatabase()
  })
  beforeEach(async () => {
    blog.folder = temporaryFolder()
    await blog.db.query(
      'DELETE FROM posts; DELETE FROM tags; DELETE FROM authors; DELETE FROM assets; DELETE FROM sites',
    )
  })
  afterEach(() => blog.folder[Symbol.dispose]())
  afterAll(() => blog.db.drop())
  return blog
}
