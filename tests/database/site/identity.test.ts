import { afterAll, expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import { eventually } from '#tests/support/eventually.ts'
import { runFolio } from '#tests/support/folio.ts'
import { markdown, scratch } from '#tests/support/scratch.ts'
import { startSite } from '#tests/support/site.ts'

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} 10"/>`
const post = { date: '2024-03-01', tags: ['Wood'], categories: ['Notes'], author: 'ann' }
const settings = 'title: Shed\npageSize: 1\nlogo: logo.svg\ncss: look/site.css\n'

const folder = scratch({
  'site.yml': settings,
  'logo.svg': svg(10),
  'ann.svg': svg(11),
  'look/site.css': `@import "more.css"; /* url(no.png) */ @font-face { src: url('../f.woff2?v=1#a') }
    p { background: url(gone.png), url("data:image/png;base64,AA") }`,
  'look/more.css': '@import url(site.css); h1 { color: red }',
  'f.woff2': 'a font',
  'authors.yml': `ann:
    name: Ann
    bio: Makes <b>chairs</b>.
    picture: ann.svg
    links: { Shop: "https://example.com", Bad: "javascript:alert(1)" }`,
  'tags.yml': 'Wood: All about timber.',
  'a.md': markdown({ ...post, title: 'Planing `oak`', canonical: 'https://example.com/first' }),
  'b.md': markdown({ ...post, title: 'Sawing', tags: ['Wood', 'RSS', 'constructor'] }),
  'draft.md': markdown({ ...post, title: 'Secret', tags: ['Hidden'], draft: true }),
  'later.md': markdown({ title: 'Later', date: '2999-01-01', type: 'page' }),
  'about.md': markdown({ title: 'About', type: 'page' }, 'A workshop.'),
})
const site = await startSite({ folder: folder.root })
afterAll(async () => {
  await site.stop()
  folder[Symbol.dispose]()
})

const get = (path) => fetch(site.url + path, { redirect: 'manual' })
const textAt = async (path) => (await get(path)).text()
const outcome = async (path) => {
  const { status, headers } = await get(path)
  return status === 301 ? headers.get('location') : status
}

test('old list addresses lead to the list in one hop, or are missing', async () => {
  const expected = {
    '/page/2/': '/pages/2',
    '/page2/': '/pages/2',
    '/blog/page/1/': '/',
    '/posts/': '/',
    '/blog/': '/',
    '/index.html': '/',
    '/tag/wood/': '/tags/wood',
    '/tags/wood/': '/tags/wood',
    '/tags/?order=count': '/tags?order=count',
    '/tags/Wood/': '/tags/wood',
    '/tags/wood/page/2/': '/tags/wood/pages/2',
    '/category/shed/notes/': '/tags/notes',
    '/categories/notes/index.html': '/tags/notes',
    '/categories/': '/tags',
    '/author/ann/': '/authors/ann',
    '/author/ann/rss/': '/authors/ann/rss.xml',
    '/archives/': '/archive',
    '/archives/page/2/': '/pages/2',
    '/2024/': '/archive',
    '/2024/03/': '/archive/2024/03',
    '/archives/2024/03/page/2/': '/archive/2024/03/pages/2',
    '/tags/wood/index.xml': '/tags/wood/rss.xml',
    '/category/notes/feed/': '/tags/notes/rss.xml',
    '/tag/wood/feed/atom/': '/tags/wood/atom.xml',
    '/feed/by_tag/wood.xml': '/tags/wood/atom.xml',
    '/tag/rss/': '/tags/rss',
    '/feed/': '/rss.xml',
    '/blog/atom.xml': '/atom.xml',
    '/?feed=rss2': '/rss.xml',
    '/?tag=wood&feed=atom': '/tags/wood/atom.xml',
    '/?paged=2': '/pages/2',
    '/?m=202403': '/archive/2024/03',
    '/?m=1': 200,
    '/about/': '/about',
    '/page/3/': 404,
    '/page/0/': 404,
    '/tag/hidden/': 404,
    '/tag/none/feed/': 404,
    '/tag/%00/': 404,
    '/author/wood/': 404,
    '/2024/04/': 404,
    '/2023/': 404,
    '/later': 404,
    '/later/': 404,
  }
  const paths = Object.keys(expected)
  const outcomes = await Promise.all(paths.map(async (path) => [path, await outcome(path)]))
  expect(Object.fromEntries(outcomes)).toEqual(expected)
  for (const target of new Set(Object.values(expected))) {
    if (typeof target === 'string') expect([target, await outcome(target)]).toEqual([target, 200])
  }
})

test('a page is in the menu and in search, with no date', async () => {
  const [menu] = /<nav aria-label="Site".*?<\/nav>/.exec(await textAt('/about'))
  expect(menu.match(/(?<=>)\w+/g)).toEqual(['About', 'Tags', 'Authors', 'Archive'])
  const [hit] = /<article.*<\/article>/.exec(await textAt('/search?q=workshop'))
  expect(hit).toContain('href="/about"')
  expect(hit).not.toContain('<time')
})

test('a post names its canonical URL, and its code is code on pages and as typed in the API', async () => {
  const page = await textAt('/posts/a')
  expect(page).toContain('<link rel="canonical" href="https://example.com/first"')
  expect(page).toContain('<h1>Planing <code>oak</code></h1>')
  expect(page).toContain('<title>Planing oak · Shed</title>')
  expect(await textAt('/search?q=oak')).toContain('Planing <code><mark>oak</mark></code>')
  expect(await textAt('/api/posts/a')).toContain('"Planing `oak`"')
})

test("a biography is text, on its author's page and under their posts", async () => {
  for (const path of ['/authors/ann', '/authors/ann/pages/2', '/posts/b']) {
    const page = await textAt(path)
    expect(page).toContain('>Makes &lt;b&gt;chairs&lt;/b&gt;.</p>')
    expect(page).toMatch(/href="https:\/\/example.com"[^>]*>Shop</)
    expect(page).not.toContain('javascript:')
    expect(await textAt(/class="portrait"[^>]* src="([^"]+)/.exec(page)[1])).toBe(svg(11))
  }
  expect(await textAt('/tags/wood')).toContain('>All about timber.</p>')
  expect(await outcome('/tags/constructor')).toBe(200)
})

test('only what is public has a card', async () => {
  for (const path of ['/', '/about', '/posts/b']) {
    const [, url] = /og:image" content="([^"]+)/.exec(await textAt(path))
    const picture = new Bun.Image(await (await fetch(url)).bytes())
    expect(await picture.metadata()).toMatchObject({ width: 1200, height: 630, format: 'png' })
  }
  for (const name of ['posts/draft', 'pages/later', 'posts/about', 'posts/%2Fabout', 'posts/%00']) {
    expect(await outcome(`/cards/${name}.png`)).toBe(404)
  }
})

test("an author's style sheet is served with its fonts and imports", async () => {
  const [, href] = /href="(\/media\/\w+\/site\.css)"/.exec(await textAt('/'))
  const response = await get(href)
  expect(response.headers.get('content-type')).toStartWith('text/css')
  const css = await response.text()
  const [more, font] = css.match(/\/media\/[^"]+/g)
  expect(await textAt(more)).toContain('color: red')
  expect(font).toEndWith('#a')
  expect(await textAt(font)).toBe('a font')

  const { output } = await site.seed(folder.root)
  expect(output).toContain('gone.png in look/site.css: There is no such file.')
  expect(output).toContain('It imports itself.')
  expect(output).not.toContain('no.png')
})

test('a bad value is named with its line, and the site stays as it was', async () => {
  folder.write({ 'site.yml': 'title: Barn\nicon: lost.png', 'c.md': markdown({ title: 'C' }) })
  const { exitCode, output } = await site.seed(folder.root)
  expect(output).toContain('site.yml:2: icon cannot be lost.png. There is no such file.')
  expect(exitCode).toBe(1)
  expect(await site.db.query('SELECT title FROM sites')).toEqual([{ title: 'Shed' }])
  expect(await outcome('/posts/c')).toBe(404)
})

test('a new language reaches a running server and its error pages, and an old logo goes', async () => {
  const [, logo] = /class="logo" src="([^"]+)/.exec(await textAt('/'))
  expect(await outcome(logo)).toBe(200)
  folder.write({ 'site.yml': 'language: de' })
  expect((await site.seed(folder.root)).output).toContain('put "title: My blog" in site.yml')

  await eventually(async () => expect(await textAt('/nowhere')).toContain('Seite nicht gefunden'))
  expect(await textAt('/%ff')).toContain('Diese Adresse ist nicht lesbar.')
  expect(await outcome(logo)).toBe(404)
})

test('folio init writes a blog that seeds without a warning, and never overwrites', async () => {
  using parent = scratch()
  const blog = parent.path('field notes')
  expect((await runFolio(['init', blog])).exitCode).toBe(0)
  expect((await site.seed(blog, '--force')).output).not.toMatch(/Warning|no title/)
  await eventually(async () => expect(await textAt('/about')).toContain('About · Field notes'))

  parent.write({ 'field notes/hello.md': 'Mine' })
  expect((await runFolio(['init', blog])).output.match(/^Kept/gm)).toHaveLength(3)
  expect(readFileSync(`${blog}/hello.md`, 'utf8')).toBe('Mine')
  expect((await runFolio(['init', `${blog}/hello.md`])).output).toContain('is not a folder')
})
