import { expect, test } from 'bun:test'
import { defaultSite } from '#app/content/stored-shapes.ts'
import { renderAway } from '#app/rendering/provenance.ts'
import { runFolio } from '#tests/support/folio.ts'
import { dated, post, temporaryFolder, writeFiles } from '#tests/unit/seeding/folders.ts'
import { useBlog } from './blog.ts'

const blog = useBlog()
const vault = { '.obsidian/app.json': '{}' }
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"/>'
const htmlOf = async (slug) => (await blog.post(slug)).html
const readable = async (slug) => {
  const { title, html, excerpt, headings } = await blog.post(slug)
  return JSON.stringify([title, html, excerpt, headings])
}

test('links, pictures, marks and block ids', async () => {
  const { warnings } = await blog.seed({
    ...vault,
    'Beds/Cold frame (old).md': dated('Frame', 'aliases: [Glass]', '## The lid\n\nIt lifts. ^ab12'),
    'files/Pasted image.svg': svg,
    'Two words.md': 'Text.',
    'a.md': [
      '[[cold frame (old)]], [[Cold frame (old)#The lid|its lid]], [[Glass#^ab12]], [[#Top]], [[Unwritten]]',
      '[[Two words#Part|wiki]] [plain](Two%20words.md#Its%20Part)',
      '![[Pasted image.svg|300]] ==a *b*== `[[code]] ==c==` $a==b==[[1]]$',
      '| x |\n|---|\n| [[Glass\\|in a table]] |',
    ].join('\n\n'),
  })
  const html = await htmlOf('a')
  const frame = '/posts/cold-frame-old'
  expect(html).toContain(`<a href="${frame}">cold frame (old)</a>`)
  expect(html).toContain(`<a href="${frame}#the-lid">its lid</a>`)
  expect(html).toContain(`<a href="${frame}#ab12">Glass</a>, <a href="#top">Top</a>, Unwritten`)
  expect(html).toContain(`<td><a href="${frame}">in a table</a></td>`)
  expect(html).toMatch(/<img [^>]*src="\/media\/[^>]*width="300"/)
  expect(html).toMatch(/"\/posts\/two-words#part">wiki.*"\/posts\/two-words#its-part">plain/)
  expect(html).toContain('<mark>a <em>b</em></mark> <code>[[code]] ==c==</code> <math')
  expect(await htmlOf('cold-frame-old')).toContain('It lifts. <span id="ab12"></span>')
  expect(warnings.filter(({ kind }) => kind === 'link')).toMatchObject([
    { detail: '[[Unwritten]]' },
  ])
})

test('a comment is in nothing that a reader gets, but code keeps its marks', async () => {
  const text = [
    '%%\n# SECRET\n%%',
    'One %%it`s SECRET%% two `%%kept%%`\n%% SECRET\n\n```\nSECRET %% x\n```\n%%\nthree',
    '\t%%SECRET%%',
    '```\n%% fenced\n```',
    'End %% SECRET, never closed',
  ].join('\n\n')
  const report = await blog.seed({ ...vault, 'a.md': post('summary: Short %%SECRET%%', text) })
  expect(await readable('a')).not.toContain('SECRET')
  expect(await htmlOf('a')).toMatch(/One +two <code>%%kept%%<\/code><br ?\/?>\nthree.*%% fenced/s)
  expect(report.text).toContain('never closed')
})

test('outside a vault, %% is text with a warning, and only a link that leads somewhere is one', async () => {
  const { warnings } = await blog.seed({
    'a.md': dated('A', '', '%%5%% [[b]] [[bin]] [[README]] ==x=='),
    bin: 'A file that only shares the name.',
    'README.md': 'Text.',
    'b.md': dated('B'),
  })
  expect(await htmlOf('a')).toContain('%%5%% <a href="/posts/b">b</a> [[bin]] [[README]] ==x==')
  expect(warnings).toMatchObject([{ kind: 'percent', source: 'a.md' }])
})

test('a note, a section and a block are embedded, with their own links and pictures', async () => {
  await blog.seed({
    ...vault,
    'a.md': 'Before ![[b#Two]] after\n\n- ![[b#^item]]\n\n![[c]]',
    'x/b.md':
      '## One\n\nUnwanted\n\n- Listed ^item\n- Unwanted\n\n## Two\n\n![](p.svg) [[c]] %%SECRET%%\n\n## Three',
    'x/c.md': 'Whole[^1]\n\n[^1]: Footnote',
    'x/p.svg': svg,
  })
  const { html, markdown, provenance } = await blog.post('a')
  expect(html).toMatch(
    /Before.*<blockquote>.*Two.*\/media\/.*\/posts\/c.*<\/blockquote>\n<p>after/s,
  )
  expect(html).toMatch(/<li>\s*<blockquote>.*Listed.*Whole.*Footnote/s)
  expect(html).not.toMatch(/Unwanted|Three|SECRET/)
  expect((await renderAway(markdown, defaultSite, provenance)).linked.html).toBe(html)
})

test.each([
  ['a draft', { 'content/secret-plan.md': dated('SECRET', 'draft: true', 'SECRET') }],
  ['scheduled', { 'content/secret-plan.md': post('date: 2999-01-01', 'SECRET') }],
  ['ignored', { 'content/private/secret-plan.md': 'SECRET' }],
])('a note that is %s gives away neither its text nor its name', async (_, files) => {
  await blog.seed({
    'quartz.config.ts': 'export default { configuration: { ignorePatterns: ["private"] } }',
    'content/a.md':
      '[[secret-plan]], [[secret-plan#Part|my words]]\n\n![[secret-plan]] ![[secret.svg]] ![[b]] [it](secret-plan)',
    'content/b.md': post('description: On [[secret-plan]]', '![[secret-plan]]'),
    'content/private/secret.svg': svg,
    ...files,
  })
  expect(await htmlOf('a')).toContain('[…], my words')
  expect((await readable('a')) + (await readable('b'))).not.toMatch(/secret|media/i)
})

test('a post is made again when a note that it embeds appears, changes or turns private', async () => {
  await blog.seed({ ...vault, 'a.md': '![[b]]', 'b.md': '![[c]]', 'd.md': 'Apart' })
  for (const text of ['First', 'Second']) {
    await blog.seed({ 'c.md': text })
    expect(await htmlOf('a')).toContain(text)
  }
  expect((await blog.seed()).changed).toEqual([])
  const { changed } = await blog.seed({ 'c.md': post('publish: false', 'Second') })
  expect(changed).toEqual(['a.md', 'b.md', 'c.md'])
  expect(await readable('a')).not.toContain('Second')
})

test('an exported vault shows the same, until a note that it embeds turns private', async () => {
  await blog.seed({ ...vault, 'a.md': '[[b]] %%SECRET%%\n\n![[b]]', 'b.md': 'Quoted' })
  const before = await htmlOf('a')
  using copy = temporaryFolder()
  const { exitCode } = await runFolio(['export', copy.path], { DATABASE_URL: blog.db.url })
  expect(exitCode).toBe(0)

  await blog.seed({}, { folder: copy.path })
  expect(await htmlOf('a')).toBe(before)
  writeFiles(copy.path, { [(await blog.post('b')).source]: post('draft: true', 'Quoted') })
  await blog.seed({}, { folder: copy.path })
  expect(await readable('a')).not.toMatch(/Quoted|posts\/b/)
})

test('embeds that loop, go too deep or grow too long become links, and are named', async () => {
  const chain = [1, 2, 3, 4, 5, 6].map((n) => [`n${n}.md`, `Level ${n}\n\n![[n${n + 1}]]`])
  const { text } = await blog.seed({
    ...vault,
    ...Object.fromEntries(chain),
    'self.md': 'Once\n\n![[self]]',
    'long.md': `\`\`\`\n${'x'.repeat(400_000)}\n\`\`\``,
    'many.md': '![[long]]\n\n'.repeat(50),
  })
  expect((await htmlOf('self')).match(/Once/g)).toHaveLength(1)
  expect(await htmlOf('n1')).toMatch(/Level 5.*href="\/posts\/n6"/s)
  expect((await htmlOf('many')).match(/<blockquote>/g)).toHaveLength(2)
  for (const cause of ['embeds itself', 'limit of 4 notes', 'limit of 1 MB']) {
    expect(text).toContain(cause)
  }
})

test("Pelican's placeholders and named code", async () => {
  await blog.seed({
    'pelicanconf.py': '',
    'content/images/k.svg': svg,
    'content/b.md': 'Title: B\nDate: 2020-01-01\nSlug: bee\n\nText.',
    'content/x/a.md':
      'Title: A\nDate: 2020-01-01\n\n![K]({static}/images/k.svg) [b]({filename}../b.md) [t]({tag}Wet clay) `]({static}/x)`\n\n    :::python\n    print(1)',
  })
  const html = await htmlOf('a')
  expect(html).toMatch(
    /src="\/media\/.*href="\/posts\/bee".*href="\/tags\/wet-clay".*\{static\}\/x/,
  )
  expect(html).toContain('data-language="python"')
  expect(html).not.toContain(':::')
})

test("Jekyll's posts in HTML and .mkd, and pictures under media_subpath", async () => {
  const { warnings } = await blog.seed({
    '_config.yml': 'title: J',
    'img/bench/top.svg': svg,
    '_posts/2012-06-01-old.html': post('title: Old', '<div>\n\n    <p>*As is*</p></div>'),
    '_posts/2013-06-01-mid.mkd': post('title: Mid'),
    '_posts/2020-01-01-new.md': post(
      'title: New\nmedia_subpath: /img/bench\nimage: top.svg',
      '[Old]({% post_url 2012-06-01-old %}) ![](top.svg)',
    ),
  })
  expect(await blog.slugs()).toEqual(['mid', 'new', 'old'])
  expect(await htmlOf('old')).toContain('<p>*As is*</p>')
  expect(await htmlOf('new')).toMatch(/href="\/posts\/old".*src="\/media\//)
  expect(warnings).toEqual([])
})
