import { expect, test } from 'bun:test'
import { seed } from '#app/seeding/seed.ts'
import { dated, post } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'

const blog = useBlog()
const three = { 'a.md': dated('A', 'tags: [x]'), 'b.md': dated('B'), 'c.md': dated('C') }

test('a second seed writes nothing, and an edit rewrites one post', async () => {
  expect((await blog.seed({ ...three, 'site.yml': 'demo: 3' })).text).toContain('3 added')
  const revision = await blog.revision()
  expect((await blog.seed(three)).unchanged).toHaveLength(3)
  expect(await blog.revision()).toEqual(revision)

  expect((await blog.seed({ 'b.md': dated('B2') })).changed).toEqual(['b.md'])
  const touched = 'SELECT title FROM posts WHERE xmin = (SELECT xmin FROM posts WHERE slug = $1)'
  expect(await blog.db.query(touched, ['b'])).toEqual([{ title: 'B2' }])
})

test('a new time zone takes effect, and so does a new renderer', async () => {
  await blog.seed({ 'a.md': post('title: A\ndate: 2024-03-01') })
  await blog.seed({ 'site.yml': 'timezone: America/Los_Angeles' })
  expect((await blog.post('a')).published_at).toEqual(new Date('2024-03-01T08:00Z'))

  await blog.db.query(`UPDATE posts SET html = 'old', fingerprint = 'of an older renderer'`)
  await blog.seed()
  expect((await blog.post('a')).html).toContain('Some text')
})

test('a post without a date keeps that of its first seed', async () => {
  const before = Date.now() - 1000
  expect((await blog.seed({ 'a.md': post('title: A') })).text).toContain('without a date')
  const { published_at } = await blog.post('a')
  expect(published_at.getTime()).toBeGreaterThan(before)
  await blog.seed({ 'a.md': post('title: Edited') })
  expect(await blog.post('a')).toMatchObject({ title: 'Edited', published_at })
  expect(await blog.slugs()).toEqual(['a'])
})

test('a removed file archives its post, and putting it back restores it', async () => {
  await blog.seed(three)
  const { id } = await blog.post('a')
  expect((await blog.seed({ 'a.md': null })).archived).toEqual(['a.md'])
  expect([await blog.slugs(), (await blog.post('a')).status]).toEqual([['b', 'c'], 'archived'])
  await blog.seed(three)
  expect(await blog.post('a')).toMatchObject({ id, status: 'published' })
})

test.each([
  ['read', post('title: [oops\ntags: [y]'), /a\.md:\d: Invalid YAML/],
  [
    'rendered',
    dated('New', 'slug: moved\ntags: [y]', `\n${'>'.repeat(999)} x`),
    /a\.md:8: .*nested/,
  ],
])(
  'a file that cannot be %s keeps its last version, and the rest go out',
  async (_, content, cause) => {
    await blog.seed(three)
    const { text, failures } = await blog.seed({
      'a.md': content,
      'd.md': dated('D', 'slug: a'),
      'e.md': content,
    })
    expect(text).toMatch(cause)
    expect(failures.map(({ lastVersion }) => lastVersion)).toEqual(['public', undefined])
    expect(text).toContain('still public')
    expect(await blog.slugs()).toEqual(['a', 'a-2020-01-01', 'b', 'c'])
    expect((await blog.post('a')).title).toBe('A')
    expect(await blog.column('SELECT name FROM tags')).toEqual(['x'])
  },
)

test('an empty folder, or one that withdraws most posts, needs --force', async () => {
  await expect(blog.seed()).rejects.toThrow(/No posts.*--force/)
  await blog.seed(three)
  await expect(blog.seed({ 'a.md': null, 'b.md': null })).rejects.toThrow(/2 of your 3.*--force/)
  expect(await blog.slugs()).toHaveLength(3)
  expect((await blog.seed({}, { dryRun: true })).text).toMatch(/Archived \(2\).*--force/s)
  await blog.seed({}, { force: true })
  expect(await blog.slugs()).toEqual(['c'])
})

test('a missing folder is named', async () => {
  await expect(seed(blog.db.prisma, { folder: `${blog.folder.path}/x` })).rejects.toThrow(
    'my posts/x does not exist',
  )
})

test('a dry run names the changes and writes nothing', async () => {
  await blog.seed(three)
  const revision = await blog.revision()
  const changes = {
    'a.md': null,
    'b.md': dated('B2'),
    'd.md': dated('D', '', '[f](f.txt)'),
    'f.txt': 'f',
  }
  const { text } = await blog.seed(changes, { dryRun: true, demo: 5 })
  expect(text).toMatch(/Added \(1\)\s+d\.md\s+Changed \(1\)\s+b\.md\s+Archived \(1\)\s+a\.md/)
  expect(await blog.revision()).toEqual(revision)
})

test('a seed that breaks off changes nothing', async () => {
  await blog.seed(three)
  const onProgress = ({ label }) => {
    if (label === 'Publishing') throw new Error('Broken off')
  }
  await expect(blog.seed({ 'a.md': null, 'd.md': dated('D') }, { onProgress })).rejects.toThrow(
    'Broken off',
  )
  expect(await blog.slugs()).toEqual(['a', 'b', 'c'])
})

test('two seeds at once take turns', async () => {
  const reports = await Promise.all([blog.seed(three), blog.seed()])
  expect(reports.map(({ added }) => added.length).sort()).toEqual([0, 3])
})

test('many posts are rendered on several threads, each into its own row', async () => {
  const numbers = Array.from({ length: 450 }, (_, n) => n)
  const files = Object.fromEntries(numbers.map((n) => [`p${n}.md`, dated(n, '', `Text ${n}`)]))
  await blog.seed(files)
  expect(
    await blog.column(`SELECT count(*)::int FROM visible_posts WHERE excerpt = 'Text ' || title`),
  ).toEqual([450])
})

test('title and body can be searched, even beyond what one tsvector holds', async () => {
  const distinct = Array.from({ length: 150_000 }, (_, n) => `w${n.toString(36)}xq`).join(' ')
  await blog.seed({
    'a.md': dated('Cafés', '', `running ${distinct}`),
    'b.md': dated('B', '', `${'word '.repeat(99_000)}last`),
  })
  const find = (query) =>
    blog.column(
      `SELECT slug FROM posts WHERE search_words @@ to_tsquery(search_config('en'), '${query}')`,
    )
  expect([await find('cafe:A & run'), await find('last')]).toEqual([['a'], ['b']])
})

test('a post may have a title and no text', async () => {
  await blog.seed({ 'a.md': dated('A', '', '') })
  expect(await blog.post('a')).toMatchObject({ html: '', excerpt: '', search_words: "'a':1A" })
})

test('characters that PostgreSQL or XML refuse are dropped everywhere', async () => {
  const odd = '"a\\0b\\x01c\\ud800"'
  await blog.seed({
    'a.md': dated(
      odd,
      `tags: [${odd}]\naliases: [${odd}, /%00]\ncover: "\\0.png"`,
      'x\x02y [a](%00.png)',
    ),
  })
  expect(await blog.post('a')).toMatchObject({ title: 'abc\ufffd', excerpt: 'xy a' })
})
