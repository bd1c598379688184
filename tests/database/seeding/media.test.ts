import { expect, test } from 'bun:test'
import { symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { photo, place, png } from '#tests/unit/rendering/pictures.ts'
import { dated, writeFiles } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'

const blog = useBlog()
const showing = (body, more = '') => dated('A', more, body)
const names = () =>
  blog.column(`SELECT split_part(path, '/', 2) COLLATE "C" FROM assets ORDER BY 1`)
const html = async () => (await blog.post('a')).html

test('a picture gets its size, smaller versions and a URL that follows its bytes', async () => {
  const files = {
    'a/index.md': showing('![A cat](<My Cat.png>)', 'cover: My Cat.png'),
    'a/unused.png': png(1, 1),
  }
  await blog.seed({ ...files, 'a/My Cat.png': png(1000, 500) })
  const before = await html()
  expect(before).toMatch(
    /<img alt="A cat" src="\/media\/\w+\/my-cat.png" loading="lazy".* width="1000" height="500" srcset=".*360w.webp 360w, /,
  )
  expect((await blog.post('a')).cover).toMatchObject({ width: 1000, height: 500 })
  expect(await names()).toEqual([
    'my-cat-1000w.webp',
    'my-cat-360w.webp',
    'my-cat-720w.webp',
    'my-cat.png',
  ])
  const [small] = await blog.column(`SELECT bytes FROM assets WHERE path LIKE '%360w%'`)
  expect(await new Bun.Image(small).metadata()).toEqual({ width: 360, height: 180, format: 'webp' })

  expect((await blog.seed({ 'a/My Cat.png': png(1000, 500) })).changed).toEqual([])
  await blog.seed({ 'a/My Cat.png': png(1000, 500, { shade: 9 }) })
  expect(await html()).not.toBe(before)
  expect(await blog.column('SELECT count(*)::int FROM assets')).toEqual([4])
})

test('a photo is stored upright and without its place', async () => {
  await blog.seed({ 'a.md': showing('<img src="p.jpg" width="10">'), 'p.jpg': await photo(40, 20) })
  expect(await html()).toMatch(/ width="10".* height="20"/)
  const stored = await blog.column('SELECT bytes FROM assets')
  expect(stored.map((bytes) => bytes.includes(place))).toEqual([false, false])
})

test.each([
  ['/img/p.png', { '_config.yml': '' }, '_posts/a.md', 'img/p.png'],
  ['{{ site.baseurl }}/img/p.png', { '_config.yml': '' }, '_posts/a.md', 'img/p.png'],
  ['p.png', { '_config.yml': '' }, 'source/_posts/a.md', 'source/_posts/a/p.png'],
  ['/base/img/p.png?v=2', { 'hugo.toml': '' }, 'content/posts/a.md', 'static/img/p.png'],
  ['@/assets/p.png', { 'astro.config.mjs': '' }, 'src/content/blog/a.md', 'src/assets/p.png'],
  ['../../assets/p.png', { 'astro.config.mjs': '' }, 'src/content/blog/a.md', 'src/assets/p.png'],
  ['@site/static/p.png', { 'docusaurus.config.js': '' }, 'blog/a.md', 'static/p.png'],
  ['/blog/2020/a/p.png', {}, 'x/a/index.md', 'x/a/p.png'],
  ['caf%C3%A9.PNG', {}, 'a.md', 'cafe\u0301.png'],
])('%s is found with %j', async (url, config, source, picture) => {
  await blog.seed({ ...config, [source]: showing(`![x](${url})`), [picture]: png(2, 2) })
  expect(await html()).toContain('src="/media/')
})

test('a missing picture is a warning, and appears once it is there', async () => {
  const { text, failures } = await blog.seed({
    'a.md': showing('![A cat](/img/cat.png) [page](/about/)'),
  })
  expect(failures).toEqual([])
  expect(text).toMatch(/a\.md: \/img\/cat\.png\n.*seed the whole site/)
  expect(await html()).toBe(
    '<p><span class="missing-image">A cat</span> <a href="/about/">page</a></p>\n',
  )
  await blog.seed({ 'img/cat.png': png(2, 2) })
  expect(await html()).toContain('<img')
})

test("links to Folio's own pages stay, whatever the posts beside them are called", async () => {
  const { warnings } = await blog.seed({
    'x/a.md': showing('[a](/tags/b) [b](/feed.json)'),
    'x/b.md': dated('B'),
  })
  expect([await html(), warnings]).toEqual([
    '<p><a href="/tags/b">a</a> <a href="/feed.json">b</a></p>\n',
    [],
  ])
})

test('attachments are stored with a type that cannot run', async () => {
  await blog.seed({ 'a.md': showing('[a](a.pdf#page=2) [b](b.js)'), 'a.pdf': '%PDF', 'b.js': '1' })
  expect(await html()).toMatch(/href="\/media\/\w+\/a\.pdf#page=2"/)
  expect(await blog.column('SELECT content_type FROM assets ORDER BY 1')).toEqual([
    'application/octet-stream',
    'application/pdf',
  ])
})

test('nothing outside the folder, hidden or in Markdown is served', async () => {
  const { path, parent } = blog.folder
  writeFiles(parent, {
    'secret.txt': 'secret',
    'outer/post.md': dated('Outside'),
    'my posts 2/s.txt': 'secret',
  })
  writeFiles(path, {
    '.env': 'secret',
    '.private/s.txt': 'secret',
    'README.md': 'secret',
    'site.yml': '',
  })
  const links = {
    'link.txt': '../secret.txt',
    outer: '../outer',
    'env.txt': '.env',
    'notes.txt': 'README.md',
    'twin.txt': '../my posts 2/s.txt',
    loop: '.',
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(path, name))
  const urls = [
    '../secret.txt',
    '%2e%2e/secret.txt',
    '/../secret.txt',
    join(parent, 'secret.txt'),
    '.env',
    '.private/s.txt',
    'README.md',
    'site.yml',
    ...Object.keys(links),
  ]

  await blog.seed({ 'a.md': showing(urls.map((url) => `[x](${url}) ![x](${url})`).join(' ')) })
  expect([await names(), await blog.slugs()]).toEqual([[], ['a']])
})

test('a damaged or oversized file is refused by name, and its post goes out', async () => {
  writeFiles(blog.folder.path, { 'huge.zip': '' })
  truncateSync(join(blog.folder.path, 'huge.zip'), 200 * 1024 * 1024)
  const { text } = await blog.seed({
    'a.md': showing('![x](bomb.png) ![x](cut.png) [x](huge.zip)'),
    'bomb.png': png(50_000, 50_000, { rows: 1 }),
    'cut.png': png(99, 99).subarray(0, 45),
  })
  expect(text).toMatch(/bomb\.png.*250 megapixels.*cut\.png.*damaged.*huge\.zip.*limit of \d+ MB/s)
  expect([await names(), await blog.slugs()]).toEqual([[], ['a']])
})

test('links between files become links between posts, and follow a changed slug', async () => {
  const links = [
    '../y/2020-01-01-b.md',
    '{% post_url 2020-01-01-b %}',
    '{{< ref "y/2020-01-01-b" >}}',
    '@/y/2020-01-01-b.md',
    '../y/2020-01-01-b/',
  ]
  await blog.seed({
    'x/a.md': showing(links.map((url) => `[x](${url})`).join(' ')),
    'y/2020-01-01-b.md': dated('B'),
  })
  await blog.seed({ 'y/2020-01-01-b.md': dated('B', 'slug: 新') })
  expect((await html()).match(/href="[^"]*"/g)).toEqual(links.map(() => 'href="/posts/%E6%96%B0"'))
})
