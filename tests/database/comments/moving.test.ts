import { beforeEach, expect, test } from 'bun:test'
import { exportSite } from '#app/exporting/export-site.ts'
import { seed } from '#app/seeding/seed.ts'
import { useBlog } from '#tests/database/seeding/blog.ts'
import { editHere } from '#tests/database/seeding/in-editor.ts'
import { insertComments } from '#tests/support/comments.ts'
import { createDatabase } from '#tests/support/database.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'

const blog = useBlog()
beforeEach(() => blog.db.query('TRUNCATE comments, comment_files'))

const post = (fields = {}) => markdown({ title: 'Hello', date: '2024-01-01', ...fields })
const said = (id, day, more = {}) => ({
  id,
  date: `2024-02-0${day}T09:00:00Z`,
  name: `Reader ${id}`,
  text: `Text ${id}`,
  ...more,
})
const talk = [
  said('deep', 4, { replyTo: 'reply', byAuthor: true }),
  said('second', 2, { website: 'reader.example' }),
  said('reply', 3, { replyTo: 'first' }),
  said('first', 1),
]
const filed = (comments) => ({ 'hello.md.comments.json': JSON.stringify(comments) })
const start = () => blog.seed({ 'site.yml': 'comments: true', 'hello.md': post(), ...filed(talk) })

const rowsOf = (db) =>
  db.query(`
    SELECT slug, own.key, head.key AS thread, own.status, own.posted_at, own.name, own.website, own.html, own.is_by_author
    FROM comments AS own JOIN comments AS head ON head.id = own.thread_id JOIN posts ON posts.id = own.post_id
    ORDER BY slug, own.thread_at, own.thread_id, own.posted_at, own.id`)
const outline = async () =>
  (await rowsOf(blog.db)).map(({ slug, key, thread }) => `${slug} ${thread} ${key}`)
const setStatus = (key, status) =>
  blog.db.prisma.comment.updateMany({ where: { key }, data: { status } })
const writes = () =>
  blog.column(`SELECT xmin::text FROM comments UNION ALL SELECT xmin::text FROM comment_files
    UNION ALL SELECT xmin::text FROM scope_changes UNION ALL SELECT writer FROM revisions`)

test('a seed stores threads in order, and a second one writes nothing', async () => {
  await blog.seed({ 'hello.md': post(), ...filed(talk) }, { dryRun: true })
  expect(await outline()).toEqual([])
  expect((await start()).text).toContain('4 new comments')
  expect(await outline()).toEqual([
    'hello first first',
    'hello first reply',
    'hello first deep',
    'hello second second',
  ])
  const before = await writes()
  expect((await blog.seed()).comments).toBe(0)
  expect(await writes()).toEqual(before)
})

test('a changed file adds and corrects, though the editor keeps its post, and removes nothing', async () => {
  await start()
  await editHere(blog.db, 'hello')
  await setStatus('second', 'deleted')
  const changed = [
    said('second', 2),
    said('reply', 3, { text: '*New*' }),
    said('late', 5, { replyTo: 'deep' }),
  ]
  expect((await blog.seed(filed(changed))).comments).toBe(1)
  expect(await rowsOf(blog.db)).toMatchObject([
    { key: 'first' },
    { key: 'reply', html: '<p><em>New</em></p>\n' },
    { key: 'deep' },
    { key: 'late', thread: 'first' },
    { key: 'second', status: 'deleted' },
  ])
})

test('comments follow a post to a new slug, and outlast its file', async () => {
  await start()
  await insertComments(blog.db, 'hello', 1)
  await blog.seed({ 'hello.md': post({ slug: 'renamed' }) })
  const renamed = await outline()
  expect(renamed.map((line) => line.split(' ')[0])).toEqual(Array(5).fill('renamed'))

  const { text } = await blog.seed({ 'hello.md': null, 'other.md': '# Other' }, { force: true })
  expect(text).toMatch(/named after no post.*\n {2}hello\.md\.comments\.json/)
  await blog.seed({ 'hello.md': post({ slug: 'renamed' }) })
  expect(await outline()).toEqual(renamed)
})

test('what was deleted stays so when its post comes back as a new one', async () => {
  await start()
  await setStatus('second', 'blocked')
  const anew = { 'anew.md': '# Anew', 'anew.md.comments.json': JSON.stringify(talk) }
  await blog.seed({ 'hello.md': null, ...anew }, { force: true })
  const rows = (await rowsOf(blog.db)).filter(({ slug }) => slug === 'anew')
  expect(rows.map(({ status }) => status)).toEqual(['approved', 'approved', 'approved', 'deleted'])
})

test('a sample or generated post that has a comment is withdrawn, and not deleted', async () => {
  await blog.seed({ 'hello.md': post({ sample: true }), 'own.md': '# Own' }, { demo: 3 })
  const slugs = await blog.column(
    `SELECT slug FROM posts WHERE origin <> 'author' ORDER BY id LIMIT 2`,
  )
  for (const slug of slugs) await insertComments(blog.db, slug, 1)
  await blog.seed({ 'hello.md': null }, { demo: 0 })
  expect(await blog.slugs()).toEqual(['own'])
  expect(await outline()).toHaveLength(2)
  await blog.seed({}, { demo: 3 })
  expect([(await blog.slugs()).length, (await outline()).length]).toEqual([4, 2])
})

test.each([
  ['[{"id": 1,', 'It is not JSON'],
  ['{}', 'It should be a list of comments.'],
  [
    JSON.stringify([said('a', 1), said('b', 1, { date: 'May' })]),
    'Comment 2, date: Expected a time',
  ],
  [JSON.stringify([said('a', 1, { website: 'javascript:a' })]), 'Comment 1, website: Expected'],
  [JSON.stringify([said('a', 1, { text: ' ' })]), 'Comment 1: Expected a name and a text.'],
  [JSON.stringify([said('a', 1), said('a', 2)]), 'Two comments have the id "a".'],
])('a damaged file is named, and its post is published: %#', async (text, message) => {
  const { failures } = await blog.seed({ 'hello.md': post(), 'hello.md.comments.json': text })
  expect(failures).toMatchObject([
    { source: 'hello.md.comments.json', message: expect.stringContaining(message) },
  ])
  expect([await blog.slugs(), await outline()]).toEqual([['hello'], []])
})

test('a file that was saved as UTF-16, and replies that run in a circle, are read', async () => {
  const circle = [
    said('é', 1, { replyTo: 'b' }),
    said('b', 2, { replyTo: 'é', date: '2024-02-02 09:00+0530' }),
  ]
  const bytes = Buffer.from(`\ufeff${JSON.stringify(circle)}\r\n`, 'utf16le')
  await blog.seed({ 'hello.md': post(), 'hello.md.comments.json': bytes })
  expect(await outline()).toEqual(['hello é é', 'hello é b'])
  expect((await rowsOf(blog.db))[1].posted_at).toEqual(new Date('2024-02-02T03:30:00Z'))
})

test('an export seeds the same comments into this database and into an empty one', async () => {
  await start()
  await insertComments(blog.db, 'hello', 3, [2, 3])
  await blog.db.query(
    `UPDATE comments SET traits = '{a-hash}', html = html || E'\\n' WHERE name ~ '\\d'`,
  )
  await setStatus('first', 'deleted')
  await setStatus('second', 'waiting')
  const before = await rowsOf(blog.db)

  using out = scratch()
  const tally = await exportSite(blog.db.prisma, ({ path, content }) =>
    out.write({ [path]: content }),
  )
  expect(tally.comments).toBe(6)
  expect(await Bun.file(out.path('hello.md.comments.json')).text()).not.toMatch(/a-hash|Text first/)

  await seed(blog.db.prisma, { folder: out.root })
  expect(await rowsOf(blog.db)).toEqual(before)
  const empty = await createDatabase()
  try {
    await seed(empty.prisma, { folder: out.root })
    expect(await rowsOf(empty)).toEqual(
      before.map((row) => (row.key === 'first' ? { ...row, name: '', html: '' } : row)),
    )
  } finally {
    await empty.drop()
  }
})
