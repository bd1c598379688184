// The folder and the editor: a post has one keeper at a time, and every text is kept.

import { beforeEach, expect, test } from 'bun:test'
import { png } from '#tests/unit/rendering/pictures.ts'
import { dated } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'
import { editHere, publishInEditor } from './in-editor.ts'

const blog = useBlog()
beforeEach(() => blog.db.query('DELETE FROM versions; DELETE FROM working_copies'))

const versions = () =>
  blog.db.query('SELECT markdown, writer, is_conflict FROM versions ORDER BY id')
const original = dated('Walk', 'tags: [Hills]', 'From the folder.')
const rewritten = dated('Walk', 'tags: [Hills]', 'From the editor.')

async function takenOver() {
  await blog.seed({ 'walk.md': original, 'other.md': dated('Other', '', '[The walk](walk.md)') })
  const id = await editHere(blog.db, 'walk')
  await publishInEditor(blog.db, { id, slug: 'walk', markdown: rewritten })
  return blog.post('walk')
}

test('a seed keeps the exact text, and the one that it replaces as a version', async () => {
  const saved = `\ufeff${dated('A', '# a remark').replaceAll('\n', '\r\n')}`
  await blog.seed({ 'a.md': saved })
  expect((await blog.post('a')).markdown).toBe(saved)
  await blog.seed({ 'a.md': dated('A', '', 'Later.') })
  expect(await versions()).toEqual([{ markdown: saved, writer: 'folder', is_conflict: false }])
})

test('the picture of an earlier version is kept, though no post shows it', async () => {
  await blog.seed({ 'a.md': dated('A', '', '![](cat.png)'), 'cat.png': png(4, 4) })
  const paths = await blog.column('SELECT path FROM assets ORDER BY 1')
  await blog.seed({ 'a.md': dated('A'), 'cat.png': null })
  expect(await blog.column('SELECT path FROM assets ORDER BY 1')).toEqual(paths)
  expect(await blog.column('SELECT asset_path FROM post_assets')).toEqual([])
})

test("no seed takes the slug, redirects or tags of the editor's post, even by force", async () => {
  await publishInEditor(blog.db, {
    slug: 'walk',
    markdown: rewritten,
    redirects: ['/posts/stroll', '/old'],
  })
  const before = await blog.post('walk')
  const { text } = await blog.seed(
    {
      'walk.md': dated('Another walk', 'tags: [HILLS]\naliases: [/old]'),
      'stroll.md': dated('Stroll'),
    },
    { force: true },
  )
  expect(await blog.slugs()).toEqual(['stroll-2020-01-01', 'walk', 'walk-2020-01-01'])
  expect(text).toContain('since a post in the editor has "walk"')
  expect(text).toContain('3 posts are public')

  await blog.seed({ 'walk.md': null, 'stroll.md': null }, { force: true })
  expect(await blog.post('walk')).toEqual(before)
  expect(await blog.redirects()).toEqual({ '/posts/stroll': 'walk', '/old': 'walk' })
  expect(await blog.column('SELECT name FROM tags')).toEqual(['Hills'])
})

test("the editor's posts do not make a wrong folder look harmless", async () => {
  await blog.seed({ 'a.md': dated('A') })
  for (const slug of ['b', 'c']) await publishInEditor(blog.db, { slug, markdown: dated(slug) })
  const wrong = blog.seed({ 'a.md': null, 'z.md': dated('Z', '', 'Else.') })
  await expect(wrong).rejects.toThrow('would withdraw 1 of your 1')
})

test('"Edit here" outlasts a seed of the unchanged file', async () => {
  await blog.seed({ 'walk.md': original })
  await editHere(blog.db, 'walk')
  await blog.seed()
  expect((await blog.post('walk')).keeper).toBe('editor')
})

test('with its file unchanged, moved or gone, the post is left alone and is the only one', async () => {
  const { html } = await takenOver()
  const revision = await blog.revision()
  expect((await blog.seed()).text).toContain('1 in the editor')
  expect(await blog.revision()).toEqual(revision)
  expect((await blog.post('other')).html).toContain('href="/posts/walk"')

  for (const files of [{ 'walk.md': null, 'moved.md': original }, { 'moved.md': null }]) {
    await blog.seed(files)
    expect(await blog.slugs()).toEqual(['other', 'walk'])
    expect(await blog.post('walk')).toMatchObject({ html, keeper: 'editor' })
  }
  expect((await versions()).filter((version) => version.is_conflict)).toEqual([])
})

test('a changed file is saved once as a version, and named until it is looked at', async () => {
  const { id, html } = await takenOver()
  const changed = dated('Walk', '', 'Changed in the folder.')
  await blog.seed({ 'walk.md': changed }, { dryRun: true })
  expect(await versions()).toHaveLength(1)
  for (const _ of ['first', 'again']) {
    expect((await blog.seed()).text).toContain(`walk.md: compare the two at /admin/posts/${id}`)
  }
  expect((await blog.post('walk')).html).toBe(html)
  expect((await versions()).slice(1)).toEqual([
    { markdown: changed, writer: 'folder', is_conflict: true },
  ])
})

test("a file that equals the editor's text gets the post back, with its old addresses", async () => {
  const { id } = await takenOver()
  await blog.db.query(`INSERT INTO redirects VALUES ('/posts/stroll', ${id})`)
  await blog.db.query(`INSERT INTO working_copies (post_id, markdown, provenance, title, tab, turn)
    VALUES (${id}, 'Unpublished.', '{}', 'Walk', '', 0)`)
  await blog.seed({ 'walk.md': rewritten.replaceAll('\n', '\r\n') })
  expect(await blog.post('walk')).toMatchObject({ id, keeper: 'folder' })

  await blog.seed({ 'walk.md': dated('Walk', '', 'The folder again.') })
  expect((await blog.post('walk')).html).toContain('The folder again.')
  expect(await blog.redirects()).toMatchObject({ '/posts/stroll': 'walk' })
  expect(await blog.column('SELECT markdown FROM working_copies')).toEqual(['Unpublished.'])
})

test('no seed takes a post out of the bin', async () => {
  await takenOver()
  await blog.db.query(`UPDATE posts SET status = 'archived' WHERE slug = 'walk'`)
  await blog.seed({ 'walk.md': rewritten })
  expect(await blog.slugs()).toEqual(['other'])
})

test('a post that becomes a page answers from where it was, and gives way to Folio', async () => {
  await blog.seed({ 'about.md': dated('About'), 'a.md': dated('A') })
  const { text } = await blog.seed({
    'about.md': dated('About', 'type: page\ntags: [Me]'),
    'search.md': dated('Search', 'type: page'),
    'b.md': dated('B', 'slug: search'),
  })
  expect(await blog.slugs()).toEqual(['a', 'search'])
  expect(await blog.column('SELECT slug FROM visible_pages ORDER BY 1')).toEqual([
    '/about',
    '/search-page',
  ])
  expect(await blog.column('SELECT DISTINCT list FROM listings ORDER BY 1')).toEqual([
    'all',
    'pages',
  ])
  expect(await blog.redirects()).toMatchObject({ '/posts/about': '/about' })
  expect(text).toContain('search.md: is at /search-page, not /search')
  expect(text).toContain('2 posts are public. So are 2 pages.')
})
