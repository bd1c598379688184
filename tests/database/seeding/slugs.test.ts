import { expect, test } from 'bun:test'
import { dated, post } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'

const blog = useBlog()
const from = (year, more = '') => post(`title: From ${year}\ndate: ${year}-01-01\n${more}`)
const titleAt = async (slug) => (await blog.post(slug)).title

test('of two files that want one slug the older gets it, and both are named', async () => {
  const { text } = await blog.seed({ 'a/x.md': from(2021), 'b/x.md': from(2020) })
  expect([await titleAt('x'), await titleAt('x-2021-01-01')]).toEqual(['From 2020', 'From 2021'])
  expect(text).toMatch(/a\/x\.md.*b\/x\.md/)
})

test('a translation adds its language', async () => {
  await blog.seed({ 'ar/x.md': from(2020), 'en/x.md': from(2020) })
  expect([(await blog.post('x')).language, (await blog.post('x-ar')).language]).toEqual([
    'en',
    'ar',
  ])
})

test('a slug does not change because another file came or went', async () => {
  await blog.seed({ 'a/x.md': from(2021), 'y.md': from(2000) })
  await blog.seed({ 'b/x.md': from(2020) })
  expect(await titleAt('x')).toBe('From 2021')
  await blog.seed({ 'a/x.md': null })
  expect(await blog.slugs()).toEqual(['x-2020-01-01', 'y'])
})

test('every earlier slug redirects, whether the front matter or the file name changed', async () => {
  await blog.seed({ 'a.md': dated('A') })
  await blog.seed({ 'a.md': null, 'moved/b.md': dated('A') })
  await blog.seed({ 'moved/b.md': dated('A', 'slug: c') })
  expect(await blog.column('SELECT slug FROM posts')).toEqual(['c'])
  expect(await blog.redirects()).toMatchObject({ '/posts/a': 'c', '/posts/b': 'c' })

  await blog.seed({ 'moved/b.md': dated('A', 'slug: a') })
  expect(await blog.redirects()).not.toContainKey('/posts/a')
})

test('two posts can swap slugs', async () => {
  await blog.seed({ 'a.md': from(2020), 'b.md': from(2021) })
  await blog.seed({ 'a.md': from(2020, 'slug: b'), 'b.md': from(2021, 'slug: a') })
  expect([await titleAt('a'), await titleAt('b')]).toEqual(['From 2021', 'From 2020'])
})

test("a different post may take an archived one's slug, but not its row", async () => {
  await blog.seed({ 'a/x.md': from(2020), 'y.md': from(2000) })
  await blog.seed({ 'a/x.md': null, 'b/x.md': from(2021) })
  await blog.seed({ 'a/x.md': from(2020) })
  expect([await titleAt('x'), await titleAt('x-2020-01-01')]).toEqual(['From 2021', 'From 2020'])
})

test('listed old URLs are stored, outrank inferred ones, and go when they are unlisted', async () => {
  const listed =
    'aliases: [/Old/Café/, "/?p=12"]\nredirect_from: /2021/01/01/b/\npermalink: /:year/own.html'
  await blog.seed({ 'a.md': from(2020, listed), 'b.md': from(2021) })
  expect(await blog.redirects()).toMatchObject({
    '/old/café': 'a',
    '/?p=12': 'a',
    '/2020/own.html': 'a',
    '/2021/01/01/b': 'a',
    '/2021/01/01/b.html': 'b',
  })
  await blog.seed({ 'a.md': from(2020) })
  expect(await blog.redirects()).not.toContainKey('/old/café')
})

test('a row that no seed wrote is left alone', async () => {
  await blog.db.query(`INSERT INTO posts (slug, title, status) VALUES ('a', 'By SQL', 'published')`)
  await blog.seed({ 'a.md': from(2020) })
  expect(await blog.slugs()).toEqual(['a', 'a-2020-01-01'])
})

test('an older translation leaves its original the URL that it had', async () => {
  await blog.seed({
    'hugo.toml': '',
    'content/posts/hi.md': post('title: Hi\ndate: 2021-02-01'),
    'content/posts/hi.fr.md': post('title: Salut\ndate: 2021-01-01'),
  })
  expect((await blog.post('hi')).title).toBe('Hi')
  expect(await blog.redirects()).toEqual({ '/fr/posts/hi': 'hi-fr' })
})
