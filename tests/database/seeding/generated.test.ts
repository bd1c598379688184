import { expect, test } from 'bun:test'
import { generatePost } from '#app/seeding/demo/generate.ts'
import { dated } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'

const blog = useBlog()
const generated = () =>
  blog.db.query(
    `SELECT slug, html, published_at FROM visible_posts WHERE origin = 'generated' ORDER BY published_at DESC`,
  )

test('generated posts vary, say what they are, and are the same however many there are', async () => {
  await blog.seed({ 'a.md': dated('A'), 'site.yml': 'demo: 40' })
  const forty = await generated()
  expect(forty).toHaveLength(40)
  for (const { html } of forty) expect(html).toMatch(/^[^$]*generated/)
  expect(new Set(forty.map(({ html }) => html.length >> 9)).size).toBeGreaterThan(3)
  expect((await blog.column('SELECT DISTINCT tag_id FROM post_tags')).length).toBeGreaterThan(8)

  await blog.seed({}, { demo: 10 })
  expect(await generated()).toEqual(forty.slice(0, 10))
  await blog.seed()
  expect(await generated()).toEqual(forty)

  await blog.db.query(`DELETE FROM posts WHERE source = '7'`)
  await blog.seed()
  expect(await generated()).toEqual(forty)
})

test("one's own folder replaces the sample and generated posts without --force", async () => {
  const sample = dated('Sample', 'sample: true\ntags: [Folio]')
  await blog.seed({ 'welcome.md': sample, 'tour.md': sample, 'site.yml': 'demo: 20' })
  await blog.seed({ 'welcome.md': dated('Mine'), 'tour.md': null, 'site.yml': null })
  expect(await blog.db.query('SELECT slug, title, origin FROM posts')).toEqual([
    { slug: 'welcome', title: 'Mine', origin: 'author' },
  ])
  expect(await blog.column('SELECT name FROM tags')).toEqual([])
})

test("sample and generated posts give up their slugs to the author's", async () => {
  const [first, third] = [generatePost(1).slug, generatePost(3).slug]
  await blog.seed({ 'welcome.md': dated('Sample', 'sample: true') }, { demo: 2 })
  const own = {
    'a.md': dated('A', 'slug: welcome'),
    [`${first}.md`]: dated('B'),
    [`${third}.md`]: dated('C'),
  }
  await blog.seed(own, { demo: 3 })
  for (const slug of ['welcome', first, third])
    expect((await blog.post(slug)).origin).toBe('author')
  expect(await blog.slugs()).toHaveLength(7)
})
