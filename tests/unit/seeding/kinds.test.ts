// Which files are posts, pages or neither, and which of them are public.

import { describe, expect, test } from 'bun:test'
import { dated, post, readFolder, readOne } from './folders.ts'

const titled = (more = '', body = undefined) => post(`title: A title\n${more}`, body)
const bare = '# A note\n\nText.'

/** The slugs that the public files want. */
const shown = (files) =>
  Object.values(readFolder(files).facts)
    .filter(({ isDraft }) => !isDraft)
    .map(({ wantedSlug }) => wantedSlug)
    .sort()

const warned = (files, kind) => readFolder(files).blog.warnings.filter((one) => one.kind === kind)

describe('pages', () => {
  const jekyll = { '_config.yml': 'title: J', '_posts/2020-01-01-a.md': titled('layout: page') }
  const hugo = { 'hugo.toml': '', 'content/posts/a.md': dated('A', 'layout: page') }

  test.each([
    [{ 'a.md': dated('A'), 'me.md': titled('layout: page') }, ['/me']],
    [{ '_posts/a.md': dated('A', 'layout: page') }, []],
    [{ ...jekyll, 'me.md': titled('permalink: /who/'), 'NOTES.md': bare }, ['/who']],
    [{ ...jekyll, '_tabs/now.md': titled(), 'cv.html': titled() }, ['/cv', '/now']],
    [{ ...jekyll, 'docs/a.md': titled(), 'docs/b.md': titled('layout: page') }, ['/b']],
    [{ ...jekyll, 'old.html': titled('', '{% for post in site.posts %}'), '404.md': titled() }, []],
    [{ ...jekyll, 'home.md': titled('permalink: /'), '_work/b.md': titled('layout: page') }, []],
    [
      { ...hugo, 'content/search.md': titled('', ''), 'content/archive.md': titled() },
      ['/archive'],
    ],
    [{ ...hugo, 'content/page/uses/index.md': titled() }, ['/uses']],
    [{ ...hugo, 'content/work/b.md': titled('type: page'), 'content/work/c.md': titled() }, ['/b']],
    [{ 'zola.toml': '', 'content/a.md': dated('A'), 'content/uses.md': titled() }, ['/uses']],
  ])('%# gives the pages that it should', (files, pages) => {
    expect(shown(files)).toEqual([...pages, 'a'])
  })

  test("Jekyll's defaults for pages keep them private, and leave the posts alone", () => {
    const config = 'defaults: [{ scope: { type: pages }, values: { published: false } }]'
    expect(shown({ ...jekyll, '_config.yml': config, 'about.md': titled() })).toEqual(['a'])
  })

  test.each([
    [jekyll, 'about.md', '/about.html'],
    [hugo, 'content/pages/about.md', '/pages/about'],
    [{ 'pelicanconf.py': '' }, 'content/pages/about.md', '/pages/a-title.html'],
  ])('%# keeps its old URL', (site, path, url) => {
    expect(readFolder({ ...site, [path]: titled() }).facts[path].impliedUrls).toContain(url)
  })
})

describe('a repository', () => {
  const files = {
    'writings/a.md': dated('A'),
    'writings/b.md': titled(),
    'TODO.md': bare,
    'ideas.md': bare,
    'data/authors/ann.md': post('name: Ann'),
  }

  test('of no known kind gives no stray file, and says what it took', () => {
    const repository = { ...files, Makefile: '' }
    expect(shown(repository)).toEqual(['a', 'b'])
    expect(warned(repository, 'stray')).toHaveLength(3)
    expect(warned(repository, 'guess')[0]).toMatchObject({ detail: '1 file with a date' })
  })

  test('that is only kept in Git loses only bare files apart from its posts', () => {
    const more = { 'writings/c.md': dated('C'), 'writings/d.md': dated('D'), '.git/HEAD': '' }
    expect(shown({ ...files, ...more })).toEqual(['a', 'ann', 'b', 'c', 'd'])
  })

  test.each([{}, { '.git/HEAD': '' }])('with %j, undated notes are all posts', (more) => {
    expect(shown({ 'TODO.md': bare, 'a.md': bare, 'x/b.md': bare, ...more })).toHaveLength(3)
  })
})

describe('what a config keeps private', () => {
  const notes = {
    'content/marked.md': titled('publish: true'),
    'content/plain.md': titled(),
    'content/private/kept.md': titled('publish: true'),
  }
  const quartz = (ignored, filters) => ({
    'quartz.config.ts': `export default {
      configuration: { baseUrl: "https://a.example", ignorePatterns: ${ignored} },
      plugins: { filters: [${filters}] } }`,
  })
  const yaml = (enabled) => ({
    'quartz.config.yaml': `configuration: { ignorePatterns: [private] }
plugins: [{ source: "github:quartz-community/explicit-publish", enabled: ${enabled} }]`,
  })
  const usual = quartz('["**/private/**"]', 'Plugin.RemoveDrafts(), // Plugin.ExplicitPublish()\n')
  const changed = 'const draft = file.data?.frontmatter?.secret'

  test.each([
    [usual, ['marked', 'plain'], 0],
    [yaml(false), ['marked', 'plain'], 0],
    [yaml(true), ['marked'], 0],
    [quartz('["private"]', 'Plugin.ExplicitPublish()'), ['marked'], 0],
    [quartz('["private"]', 'Plugin.OnlyTagged("web")'), ['marked'], 1],
    [quartz('secrets', ''), ['marked'], 1],
    [quartz('["private", "!(blog)/**"]', ''), ['marked'], 1],
    [{ ...usual, 'quartz/plugins/filters/draft.ts': changed }, ['marked'], 1],
    [{ ...quartz('[]', ''), '.gitignore': 'private/' }, ['marked', 'plain'], 0],
  ])('Quartz %#', (config, slugs, doubts) => {
    expect(shown({ ...config, ...notes })).toEqual(slugs)
    expect(warned({ ...config, ...notes }, 'privacy')).toHaveLength(doubts)
  })

  test.each([
    [{ 'a.md': titled('dg-publish: true') }],
    [{ 'a.md': titled('publish: true'), '.obsidian/publish.json': '{"siteId": "x"}' }],
    [{ 'web/a.md': bare, '.obsidian/publish.json': '{"siteId": "x", "included": ["web"]}' }],
    [{ 'a.md': bare, 'b.md': titled('dg-publish: false') }],
    [{ 'a.md': bare, '.obsidian/app.json': '{"userIgnoreFilters": ["/^b/"]}' }],
  ])('a vault %#', (files) => {
    expect(shown({ '.obsidian/app.json': '{}', 'b.md': bare, ...files })).toEqual(['a'])
  })

  test.each([
    [`DEFAULT_METADATA = {\n  'status': 'draft',  # for now\n}`, 0],
    ['DEFAULT_METADATA = load()', 1],
    [`DEFAULT_METADATA = {'status': 'published' if local else 'draft'}`, 1],
    [`DEFAULT_METADATA = {'author': AUTHOR}\nARTICLE_PATHS = ['a.md']\nX = ARTICLE_PATHS + []`, 0],
    [`IGNORE_FILES = []\nIGNORE_FILES += secrets`, 1],
    [`IGNORE_FILES = ['b.*']`, 0],
    [`EXTRA_PATH_METADATA = {'b.md': {'status': 'hidden'}}`, 0],
  ])('Pelican with %j', (config, doubts) => {
    const files = {
      'pelicanconf.py': config,
      'content/a.md': 'title: A\ndate: 2020-01-01\nstatus: published\n\nText.',
      'content/b.md': 'title: B\ndate: 2020-01-01\n\nText.',
    }
    expect(shown(files)).toEqual(['a'])
    expect(warned(files, 'privacy')).toHaveLength(doubts)
  })

  test.each([
    ['eleventy.config.js', `config.ignores.add('./blog/b.md')\n// config.ignores.add('blog')`],
    ['docusaurus.config.js', `docs: { exclude: ['a.md'] }, blog: { exclude: ['**/b.md'] }`],
  ])('what %s leaves out in plain strings', (name, code) => {
    expect(shown({ [name]: code, 'blog/a.md': dated('A'), 'blog/b.md': dated('B') })).toEqual(['a'])
  })

  test("Gatsby's query for published posts", () => {
    const files = {
      'gatsby-config.js': '',
      'gatsby-node.js':
        'graphql(`{ allMdx(filter: { frontmatter: { published: { eq: true } } }) }`)',
      'blog/a.md': dated('A', 'published: true'),
      'blog/b.md': dated('B'),
    }
    expect(shown(files)).toEqual(['a'])
  })
})

describe('front matter of other kinds', () => {
  const notion = (name) => `${name} 0123456789abcdef0123456789abcdef`

  test("Pelican's header is read, in a folder by itself too", () => {
    const header = 'Title: Part 2: clay\nDate: 2019-05-04 10:20\nAuthors: Ann\n    Bo\nTags: a b, c'
    const read = readOne(`${header}\nSummary: One\n    and two\n\nText.\n\n---\n\nMore.`)
    expect(read).toMatchObject({ title: 'Part 2: clay', summary: 'One and two', isDraft: false })
    expect(read.published).toBe(Date.parse('2019-05-04T10:20Z'))
    expect([...read.authors, ...read.tags].map(({ name }) => name)).toEqual([
      'Ann',
      'Bo',
      'a b',
      'c',
    ])
    expect(read.markdown).toBe('\nText.\n\n---\n\nMore.')
    expect(readOne(`${header}\nStatus: hidden\n\nText.`).isDraft).toBe(true)
  })

  test("Notion's properties are read, and its id is no part of a slug", () => {
    const text = '# Rye\n\nCreated time: March 3, 2023 9:15 AM (GMT+1)\nTags: a, b\n\nKnead.'
    const read = readOne(text, `${notion('Rye')}.md`)
    expect(read).toMatchObject({ title: 'Rye', wantedSlug: 'rye', markdown: '\nKnead.' })
    expect(read.published).toBe(Date.parse('2023-03-03T08:15Z'))
    expect(read.tags).toHaveLength(2)
    expect(readOne('# Rye\n\nNote: knead.', `${notion('Rye')}.md`).markdown).toBe('Note: knead.')
  })

  test.each([
    'Status: Draft',
    'Status: In review',
    'Published: No',
    '🔒 Private: Yes',
    'Tags: a\n\nb\nStatus: Draft',
  ])('a Notion page with %j is private, and so are its subpages', (property) => {
    const files = {
      [`${notion('A')}.md`]: '# A\n\nStatus: Done\n\nText.',
      [`${notion('B')}.md`]: `# B\n\n${property}\n\nText.`,
      [`B/${notion('C')}.md`]: bare,
    }
    expect(shown(files)).toEqual(['a'])
  })

  test.each([
    ['title: "One\ntwo"\ntags: [a,\nb\n]', 'One two'],
    ["title: 'It''s\n\nso'\ntags: [a, b]", "It's so"],
    ['title: !binary |-\n  Q2Fmw6k=\ntags: [a, b]', 'Café'],
  ])('YAML as Jekyll reads it: %j', (yaml, title) => {
    expect(readOne(post(yaml))).toMatchObject({ title, tags: [{ name: 'a' }, { name: 'b' }] })
  })

  test("MDX's exported metadata is read where it is plain values", () => {
    const text =
      "import A from 'a'\n\nexport const metadata = {\n  title: 'It\\'s: 1',\n  draft: true,\n}\n\nText."
    expect(readOne(text, 'a.mdx')).toMatchObject({ title: "It's: 1", isDraft: true })
  })

  test.each([
    ['canonical_url: https://example.com/a', 'https://example.com/a'],
    ['canonicalUrl: https://example.com/a', 'https://example.com/a'],
    ['canonical: http://example.com/a', 'http://example.com/a'],
    ['canonical: javascript:alert(1)', undefined],
    ['canonical: /a', undefined],
  ])('%j', (line, canonical) => {
    expect(readOne(titled(line)).canonical).toBe(canonical)
  })
})

test.each([
  ['lineBreaks', true, { '_config.yml': 'title: H' }, 'source/_posts'],
  ['lineBreaks', false, { '_config.yml': 'marked: { breaks: false }' }, 'source/_posts'],
  ['lineBreaks', false, { '.obsidian/app.json': '{"strictLineBreaks": true}' }, 'notes'],
  ['emoji', true, { 'hugo.toml': 'enableEmoji = true' }, 'content/posts'],
  ['emoji', false, { 'hugo.toml': '' }, 'content/posts'],
  ['emoji', true, { '_config.yml': 'plugins: [jemoji]' }, '_posts'],
  ['smartPunctuation', true, { 'hugo.toml': '' }, 'content/posts'],
  [
    'smartPunctuation',
    false,
    { 'hugo.toml': 'markup.goldmark.extensions.typographer.disable = true' },
    'content/posts',
  ],
  ['notes', true, { 'hugo.toml': '', 'content/posts/.obsidian/app.json': '{}' }, 'content/posts'],
])('%s is %p with %j', (name, value, config, folder) => {
  expect(readOne(dated('A'), `${folder}/a.md`, config).dialect[name]).toBe(value)
})
