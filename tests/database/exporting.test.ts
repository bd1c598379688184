import { afterAll, beforeAll, expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import { seed } from '#app/seeding/seed.ts'
import { createDatabase } from '#tests/support/database.ts'
import { runFolio } from '#tests/support/folio.ts'
import { scratch } from '#tests/support/scratch.ts'
import { photo, png } from '#tests/unit/rendering/pictures.ts'
import { dated, post } from '#tests/unit/seeding/folders.ts'
import { publishInEditor } from './seeding/in-editor.ts'

const walk = post(
  'title: Walk\r\ntags: hills rain\r\nauthor: ed',
  '![](/img/view.jpg) {{ site.motto }} [Rest]({% post_url 2021-01-01-walk %}) [Hidden]({% post_url secret %})',
)

/** A site whose texts say little by themselves. */
const jekyllSite = async () => ({
  '_config.yml': 'title: Field notes\nmotto: Onward\npermalink: /:year/:title/',
  'site.yml': '# Mine\naccent: "#1a6b54"\nlogo: img/logo.png\ncss: theme/own.css\n',
  'theme/own.css': 'body { background: url(../img/logo.png) }',
  '_data/authors.yml': 'ed: { name: Editors, bio: They walk. }',
  'img/view.jpg': await photo(8, 4),
  'img/logo.png': png(4, 4),
  '_posts/2020-01-01-walk.md': walk,
  '_posts/2021-01-01-walk.md': post('title: Rest'),
  '_posts/2999-01-01-later.md': post('title: Later'),
  '_posts/nameless.md': post('title: Nameless'),
  '_posts/2019-01-01-gone.md': post('title: Gone', 'Withdrawn words.'),
  '_drafts/secret.md': post('title: Secret'),
  '_posts/2020-02-02-about.md': post('title: About\ntype: page'),
})

/** All that readers can tell of a site. */
const shown = async (db) => ({
  posts: await db.query(`
    SELECT slug, status, title, html, excerpt, cover, language, published_at, markdown,
      entry_slug(id, slug, feed_slug),
      ARRAY(SELECT path FROM redirects WHERE post_id = id AND status = 'published' ORDER BY 1) AS redirects,
      ARRAY(SELECT asset_path FROM post_assets WHERE post_id = id ORDER BY 1) AS assets,
      ARRAY(SELECT name FROM post_tags JOIN tags ON tags.id = tag_id WHERE post_id = posts.id ORDER BY position) AS tags,
      ARRAY(SELECT name FROM post_authors JOIN authors ON authors.id = author_id WHERE post_id = posts.id) AS authors
    FROM posts WHERE status <> 'archived' ORDER BY slug`),
  site: await db.query('SELECT title, accent, logo, css, profiles, assets FROM sites'),
  copies: await db.query('SELECT markdown, title FROM working_copies ORDER BY 1'),
})

const db = await createDatabase()
const exported = scratch()
let before = {}
const exportTo = (folder) => runFolio(['export', folder.root], { DATABASE_URL: db.url })

beforeAll(async () => {
  using folder = scratch(await jekyllSite())
  await seed(db.prisma, { folder: folder.root })
  await Bun.file(folder.path('_posts/2019-01-01-gone.md')).delete()
  folder.write({ '_posts/2021-01-01-walk.md': post('title: Rest\nslug: rest') })
  await seed(db.prisma, { folder: folder.root })
  const markdown = dated('Typed', 'slug: typed')
  await publishInEditor(db, { slug: 'typed', markdown, redirects: ['/posts/first-name'] })
  await db.query(`INSERT INTO working_copies (post_id, markdown, provenance, title, tab, turn)
    VALUES (nextval('posts_id_seq'), 'Half a thought.', '{"path": "untitled.md"}', 'Half', '', 0)`)

  before = await shown(db)
  const { exitCode, output } = await exportTo(exported)
  expect([exitCode, output]).toEqual([
    0,
    expect.stringContaining('4 posts, 1 page, 2 drafts and 1 unpublished text'),
  ])
})

afterAll(() => {
  exported[Symbol.dispose]()
  return db.drop()
})

test('texts are written byte for byte where they were, the withdrawn ones apart', () => {
  const read = (path) => readFileSync(exported.path(path), 'utf8')
  expect(read('_posts/2020-01-01-walk.md')).toBe(walk)
  expect(read('site.yml')).toStartWith('# Mine')
  expect(read('_folio/withdrawn/_posts/2019-01-01-gone.md')).toContain('Withdrawn words.')
})

test('seeded into an empty database, an export gives the same site', async () => {
  const empty = await createDatabase()
  const { failures } = await seed(empty.prisma, { folder: exported.root })
  const after = await shown(empty)
  await empty.drop()
  expect(failures).toEqual([])
  expect(after).toEqual(before)
  expect(after.posts.find(({ slug }) => slug === 'walk').html).toMatch(
    /\/media\/.*Onward.*\/posts\/rest/,
  )
})

test('a file that differs is named, and never overwritten', async () => {
  using folder = scratch({ 'posts/typed.md': 'Mine.' })
  const { exitCode, output } = await exportTo(folder)
  expect([exitCode, readFileSync(folder.path('posts/typed.md'), 'utf8')]).toEqual([1, 'Mine.'])
  expect(output).toMatch(/Not overwritten.*\n {2}posts\/typed.md/)
})

test('a damaged note stops the seed by name', async () => {
  using folder = scratch({ 'a.md': dated('A'), '_folio/posts/a.md.json': '{"slug": ' })
  await expect(seed(db.prisma, { folder: folder.root })).rejects.toThrow(
    '_folio/posts/a.md.json is not as',
  )
})

test('seeded into its own database, it duplicates nothing and changes no page', async () => {
  const { added, archived } = await seed(db.prisma, { folder: exported.root })
  expect({ added, archived }).toEqual({ added: [], archived: [] })
  expect(await shown(db)).toEqual(before)
  expect(await db.query('SELECT DISTINCT keeper FROM posts')).toEqual([{ keeper: 'folder' }])
})

test('a post whose text the database lacks is counted as left out', async () => {
  await db.query(`UPDATE posts SET markdown = NULL WHERE slug = 'rest'`)
  using folder = scratch()
  expect(await exportTo(folder)).toEqual({
    exitCode: 1,
    output: expect.stringContaining('Left out: 1 post whose Markdown'),
  })
})
