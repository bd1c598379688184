import { expect, test } from 'bun:test'
import { dated, post, readFolder } from './folders.ts'

const each = (...names) => Object.fromEntries(names.map((name) => [name, dated('A title')]))

test('a plain folder gives its Markdown at any depth, and counts what it skips', () => {
  const posts = ['A.MD', 'b/c d/e.markdown', 'bundle/index.md', 'f.mdx', 'readme-driven.md']
  const others = [
    '.git/x.md',
    'README.md',
    '_index.md',
    '_partial.mdx',
    'index.md',
    'node_modules/p/x.md',
  ]
  const { sources, skipped } = readFolder({
    ...each(...posts, ...others, 'a.txt'),
    'stub.md': post('layout: x', ''),
  })
  expect(sources).toEqual(posts)
  expect(skipped).toHaveLength(others.length + 1)
})

test('a post in another format is named', () => {
  const { warnings } = readFolder(each('_posts/a.textile', 'b.adoc', 'c/demo.html')).blog
  expect(warnings.map(({ source }) => source)).toEqual(['_posts/a.textile', 'b.adoc'])
})

test('a file name with decomposed accents is read as composed', () => {
  expect(readFolder(each('cafe\u0301.md')).facts['caf\u00e9.md'].wantedSlug).toBe('caf\u00e9')
})

test.each([
  [
    'Jekyll defaults',
    { '_config.yml': 'defaults:\n- scope: { path: _posts/x }\n  values: { published: false }' },
    '_posts',
  ],
  [
    'a Hugo cascade',
    { 'hugo.toml': '', 'content/posts/x/_index.md': post('cascade: { draft: true }') },
    'content/posts',
  ],
  [
    'a targeted cascade',
    { 'hugo.yaml': 'cascade: [{ _target: { path: /posts/x/** }, draft: true }]' },
    'content/posts',
  ],
  ['a Zola section', { 'content/x/_index.md': '+++\ndraft = true\n+++' }, 'content'],
  ['Eleventy directory data', { '.eleventy.js': '', 'posts/x/x.json': '{"draft": true}' }, 'posts'],
])('%s can make drafts', (_, files, folder) => {
  const { facts } = readFolder({
    ...files,
    ...each(`${folder}/x/2020-01-01-a.md`, `${folder}/y/2020-01-01-b.md`),
  })
  expect(Object.values(facts).map(({ isDraft }) => isDraft)).toEqual([true, false])
})

test.each([
  [{}, '_posts/2020-01-01-a.md', ['/news/2020/01/01/a.html', '/2020/01/01/a']],
  [{ '_config.yml': 'permalink: /log/:year/:title/' }, '_posts/2020-01-01-a.md', ['/log/2020/a']],
  [{ '_config.yml': 'permalink: pretty' }, '_posts/2020-01-01-a.md', ['/news/2020/01/01/a']],
  [
    { '_config.yml': 'permalink: :year/:i_month/:title.html' },
    'source/_posts/x/a.md',
    ['/2020/1/x/a.html'],
  ],
  [
    { 'hugo.toml': '[permalinks]\nposts = "/:year/:month/:title/"' },
    'content/posts/a.md',
    ['/2020/01/a-title'],
  ],
  [{ 'config.toml': 'base_url = "/"' }, 'content/blog/2020-01-01-a.md', ['/blog/a']],
  [{ 'docusaurus.config.js': '' }, 'blog/2020-01-01-a/index.md', ['/blog/2020/01/01/a']],
  [{ 'astro.config.ts': '' }, 'src/content/blog/a.md', ['/blog/a']],
])('with %j, %s was at %j', (config, source, urls) => {
  const { facts } = readFolder({ ...config, [source]: dated('A title', 'category: news') })
  expect(facts[source].impliedUrls).toEqual(expect.arrayContaining(urls))
})

const siteOf = (yaml, others = {}) => readFolder({ 'site.yml': yaml, ...others }).blog

test("site.yml outranks the generator's config, which outranks the defaults", () => {
  const { site, demo, warnings } = siteOf(
    'Title: 1.10\npage_size: 5\ndemo: 3\ncolour: red\nlinks:\n  Code: https://example.com',
    { '_config.yml': 'title: Old\ntimezone: europe/paris\nlang: fr' },
  )
  expect(site).toMatchObject({
    title: '1.10',
    description: '',
    author: null,
    language: 'fr',
    timezone: 'Europe/Paris',
    pageSize: 5,
    links: [{ label: 'Code', url: 'https://example.com' }],
  })
  expect(demo).toBe(3)
  expect(warnings[0].detail).toContain('"colour"')
})

test.each([
  ['timezone: Mars/Olympus', 'timezone must be'],
  ['pageSize: 0', 'from 1 to 100'],
  ['demo: lots', 'demo must be'],
  ['language: English', 'language must be'],
  ['description: [a]', 'description must be text'],
  ['links: [{ label: x, url: "javascript:alert(1)" }]', 'Each of links'],
  ['a: b: c', 'Invalid YAML'],
])('site.yml with %j stops the seed', (line, cause) => {
  expect(() => siteOf(`title: A\n${line}`)).toThrow(new RegExp(`^site.yml:2: .*${cause}`))
})
