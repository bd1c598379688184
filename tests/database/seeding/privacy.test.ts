import { expect, test } from 'bun:test'
import { dated, post } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'

const blog = useBlog()
const hidden = {
  'draft.md': dated('Draft', 'draft: yes\ntags: [SECRET]'),
  'later.md': post('title: Later\ndate: 2999-01-01 09:00\ntags: [SECRET]'),
}

test('drafts and scheduled posts are hidden, and the report says for when', async () => {
  const expired = dated('Old', 'expiryDate: 2021-01-01')
  const { text } = await blog.seed({
    ...hidden,
    'expired.md': expired,
    'site.yml': 'timezone: Asia/Tokyo',
  })
  expect(await blog.slugs()).toEqual([])
  expect(text).toContain('later.md: 2999-01-01 09:00 Asia/Tokyo')
  expect(text).toContain('2 drafts, 1 scheduled')
})

test('a scheduled post appears with no new seed', async () => {
  const date = new Date(Date.now() + 1200)
  await blog.seed({ 'a.md': post(`title: A\ndate: ${date.toISOString()}`) })
  expect(await blog.post('a')).toMatchObject({ status: 'published', published_at: date })
  await Bun.sleep(date.getTime() + 10 - Date.now())
  expect(await blog.slugs()).toEqual(['a'])
})

test("a tag is spelt as a public post spells it, and never as a hidden one's", async () => {
  await blog.seed(hidden)
  await blog.seed({
    'a.md': post('date: 2022-01-01\ntags: [Secret]'),
    'b.md': post('date: 2023-01-01\ntags: [secret]'),
  })
  expect(await blog.column('SELECT name FROM tags')).toEqual(['Secret'])
  await blog.seed({ 'a.md': post('date: 2022-01-01\ntags: [Secret]\ndraft: true') })
  expect(await blog.column('SELECT name FROM tags')).toEqual(['secret'])
})

test('a link does not give away a hidden post, and is made once that is public', async () => {
  await blog.seed({ ...hidden, 'a.md': dated('A', '', '[one](draft.md#top) [two](later.md)') })
  expect((await blog.post('a')).html).toBe('<p><a>one</a> <a>two</a></p>\n')
  await blog.seed({ 'draft.md': dated('Out', 'slug: out') })
  expect((await blog.post('a')).html).toContain('<a href="/posts/out#top">one</a>')
})

test('a draft does not take a slug from a public post', async () => {
  await blog.seed({ 'a/x.md': dated('Draft', 'draft: true'), 'b/x.md': post('date: 2022-01-01') })
  expect(await blog.slugs()).toEqual(['x'])
})

test('a preview shows hidden posts with the reason, and never asks for --force', async () => {
  const preview = { preview: true }
  await blog.seed(hidden, preview)
  expect(await blog.column('SELECT preview_label FROM visible_posts ORDER BY slug')).toEqual([
    'Draft',
    'Scheduled for 2999-01-01 09:00 UTC',
  ])
  expect((await blog.seed({}, preview)).unchanged).toHaveLength(2)
  await blog.seed({ 'draft.md': null, 'later.md': null }, preview)
  expect(await blog.slugs()).toEqual([])
})

test('a preview calls nothing public', async () => {
  await blog.seed({ 'a.md': dated('A') }, { preview: true })
  const { text } = await blog.seed({ 'a.md': '---\ntitle: [' }, { preview: true })
  expect(text).toContain('The preview keeps its last good version.')
  expect(text).not.toContain('public')
})

test("post_link shows a post's present title, and never a draft's", async () => {
  const body = '{% post_link b %} {% post_link c %}'
  await blog.seed({
    'a.md': dated('A', '', body),
    'b.md': dated('Old'),
    'c.md': dated('Secret', 'draft: true'),
  })
  await blog.seed({ 'b.md': dated('New') })
  expect((await blog.post('a')).html.trim()).toBe('<p><a href="/posts/b">New</a> <a>c</a></p>')
})
