import { describe, expect, test } from 'bun:test'
import { slugify } from '#app/content/slug.ts'
import { faultOf, post, readFolder, readOne } from '../seeding/folders.ts'

const names = (labels) => labels.map(({ name }) => name)

describe('a file reads like a clean one', () => {
  const clean = '---\ntitle: Café\ntags: [a, b]\n---\nDéjà vu\n'
  const utf16 = Buffer.from(`\ufeff${clean}`, 'utf16le')
  test.each([
    ['with a byte-order mark', `\ufeff${clean}`],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with CR', clean.replaceAll('\n', '\r')],
    ['with blank lines first', `\n \n${clean}`],
    ['with a comment first', `<!-- lint off -->\n${clean}`],
    ['with long fences', clean.replaceAll('---', '------ ')],
    ['with no opening fence, as Hexo allows', clean.slice(4)],
    ['in UTF-16', utf16],
    ['in big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['in Windows-1252', Buffer.from(clean, 'latin1')],
    ['with keys in capitals', clean.replace('title', 'Title').replace('tags', 'TAGS')],
    ['in TOML', '+++\ntitle = "Café"\n[taxonomies]\ntags = ["a", "b"]\n+++\nDéjà vu'],
    ['in JSON', '{\n\t"title": "Café",\n\t"tags": ["a", "b"]\n}\nDéjà vu'],
    ['in fenced JSON', '---json\n{"title":"Café","tags":"a, b"}\n---\nDéjà vu'],
    ["in Hexo's JSON", '"title": "Café",\n"tags": ["a", "b"]\n;;;\nDéjà vu'],
  ])('%s', (_, content) => {
    const { title, tags, markdown } = readOne(content)
    expect([title, names(tags), markdown.trim()]).toEqual(['Café', ['a', 'b'], 'Déjà vu'])
  })
})

test.each([
  post('title: 1.10\ntags: [2024, no, 1.50]'),
  '+++\ntitle = 1.10\ntags = [2024, "no", 1.50]\n+++',
  '{"title": 1.10, "tags": [2024, "no", 1.50]}',
])('text stays as typed: %j', (content) => {
  const { title, tags } = readOne(content)
  expect([title, names(tags)]).toEqual(['1.10', ['2024', 'no', '1.50']])
})

test('a title keeps its marks, and null is a title but no date', () => {
  expect(readOne(post('title: "*Vec<T>* & `co`"')).title).toBe('*Vec<T>* & `co`')
  expect(readOne(post('title: null\nupdated: null'))).toMatchObject({ title: 'null', warnings: [] })
})

test('without front matter the first heading is the title, and else the file name', () => {
  const { title, markdown } = readOne('```\n# code\n```\n\n# A *real* title\n\nText')
  expect(title).toBe('A real title')
  expect(markdown).not.toContain('real')
  expect(readOne('Text', 'my-note.md')).toMatchObject({
    title: 'My note',
    warnings: [{ kind: 'untitled' }],
  })
})

test.each(
  [
    [post('title: A\ntags: [a'), /^[34]: Invalid YAML/],
    [post('date: 2020-01-01\ntitle: A: b'), /^3: Invalid YAML.*in quotes/],
    ['\n+++\ntitle = "A"\ntags = a\n+++', /^4: Invalid TOML/],
    ['---\ntitle: A\ndraft: true\n\nText', /^1: .*never closed/],
    ['--\ntitle: A\ndraft: true\n--\nText', /^1: This looks like front matter/],
    ['---\n---\ntitle: A\ndraft: true\n---\nText', /^4: This looks like front matter/],
    ['title: A\nstatus: draft\n\nText', /^2: This looks like front matter/],
    [Buffer.from([0xbe, 0xb2, 0xb3, 0xf5]), /neither UTF-8/],
    ['---js\n{ title: process.exit(1) }\n---', /^1: .*JavaScript/],
    ['---\nconst title = "A"\n---', /^2: .*JavaScript/],
    ['export const meta = { draft: isLocal }\n\nText', /^1: .*JavaScript/],
    [post('title: A\ndraft: maybe'), /^3: draft must be true or false/],
    [post('draft: true\ndraft: false'), /^3: Invalid YAML/],
    [post('title: A\ndraft:true'), /^3: Invalid YAML/],
    [post(`a: ${'['.repeat(5000)}${']'.repeat(5000)}`), /nested deeper than the limit/],
    [post(`a: ${'x'.repeat(300_000)}`), /limit of 256 kB/],
    ['x'.repeat(9 * 1024 * 1024), /9 MB, over the limit of 8 MB/],
  ].map(([content, cause]) => [cause, content]),
)('a fault is named with its line: %p', (cause, content) => {
  expect(faultOf(content)).toMatch(cause)
})

test('a YAML alias bomb is refused, and an ordinary alias is not', () => {
  const levels = Array.from(
    { length: 12 },
    (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`,
  )
  expect(faultOf(post(`k0: &k0 [x]\n${levels.join('\n')}`))).toContain('YAML aliases')
  expect(faultOf(post('a: &a [*a]'))).toMatch(/limit/)
  expect(readOne(post('a: &t Hello\ntitle: *t')).title).toBe('Hello')
})

test.each([
  'draft: true',
  'Draft: yes',
  'draft: "True"',
  'published: false',
  'status: private',
  'password: x',
  'unlisted: true',
  'draft: false\nDraft: true',
])('%j makes a draft', (line) => expect(readOne(post(line)).isDraft).toBe(true))

test.each(['draft: false', 'draft: no', 'draft:', 'published: true', 'published: 2020-01-01'])(
  '%j does not',
  (line) => expect(readOne(post(line)).isDraft).toBe(false),
)

test('a drafts folder in any letter case makes drafts, and another underscore does not', () => {
  const { facts } = readFolder({ '_Drafts/x/a.md': post(), '_releases/b.md': post() })
  expect(Object.values(facts).map(({ isDraft }) => isDraft)).toEqual([true, false])
})

test.each([
  ['F', 'f'],
  ['F#', 'f-sharp'],
  ['C++', 'cpp'],
  ['.NET', 'dotnet'],
  ['Rust 1.87.0', 'rust-1.87.0'],
  ['Cafe\u0301, it’s here!', 'café-its-here'],
  ['日本語の記事', '日本語の記事'],
  ['हिन्दी लेख', 'हिन्दी-लेख'],
  ['🎉', '🎉'],
])('the slug of %s is %s', (name, slug) => expect(slugify(name)).toBe(slug))

test('a slug is never empty', () => {
  expect(slugify('..')).toMatch(/^\w+$/)
  expect(slugify('..')).not.toBe(slugify('?'))
})

test('one string of tags is parted at commas, and for Jekyll at spaces', () => {
  expect(names(readOne(post('tags: Rust, rust, web dev\ncategory: Old news')).tags)).toEqual([
    'Rust',
    'web dev',
    'Old news',
  ])
  expect(names(readOne(post('tags: web dev')).tags)).toEqual(['web dev'])
  expect(names(readOne(post('tags: web dev'), '2020-01-01-a.md').tags)).toEqual(['web', 'dev'])
})

test.each([
  ['author: Editors', ['Editors']],
  [
    'author: "[Desk A](https://a.example) (One, Two), Desk B, and Acme, Inc."',
    ['Desk A (One, Two)', 'Desk B', 'Acme, Inc.'],
  ],
  ['authors: [{ name: Desk A, url: x }, Q and A]', ['Desk A', 'Q and A']],
  ['authors: ed', ['Editors']],
  ['title: By nobody', ['House']],
])('the authors of %j', (line, expected) => {
  const others = { 'authors.yml': 'ed:\n  name: Editors', 'site.yml': 'author: House' }
  expect(names(readOne(post(line), 'a.md', others).authors)).toEqual(expected)
})

test("each generator's names for a field are known", () => {
  const astro =
    'pubDatetime: 2020-01-01\nmodDatetime: 2020-01-02\nheroImage: ./a.png\ndescription: Short'
  const hugo = 'date: 2020-01-01\nlastmod: 2020-01-02\ncover: { image: ./a.png }\nsummary: Short'
  const jekyll =
    'date: 2020-01-01\nlast_modified_at: 2020-01-02\nimage: { path: ./a.png }\nexcerpt: Short'
  for (const lines of [astro, hugo, jekyll]) {
    expect(readOne(post(lines))).toMatchObject({
      published: Date.UTC(2020, 0, 1),
      updated: Date.UTC(2020, 0, 2),
      cover: { src: './a.png' },
      summary: 'Short',
    })
  }
})

test('a language comes from the front matter, the file name or a set of language folders', () => {
  const languages = (files) =>
    Object.values(readFolder(files).facts).map(({ language }) => language)
  expect(languages({ 'a.md': post('lang: pt_br'), 'b.fr.md': post() })).toEqual(['pt-BR', 'fr'])
  expect(languages({ 'ar/a.md': post(), 'en/b.md': post() })).toEqual(['ar', 'en'])
  expect(languages({ 'ml/a.md': post(), 'web/b.md': post() })).toEqual([undefined, undefined])
})

test.each([
  ['title: Issue #5 is fixed', 'Issue #5 is fixed', [], 0],
  ['title: Why #rust', 'Why #rust', [], 1],
  ['title: A # a remark', 'A', [], 1],
  ['title: "A" #remark\ntags: [C#] #remark', 'A', ['C#'], 0],
  ['title: C# and F#\ntags: # none yet', 'C# and F#', [], 0],
  ['title: A\ntags: #a #b', 'A', ['a', 'b'], 1],
  ['title: A\ntags: #remark\n  - a\n  - #b', 'A', ['a', 'b'], 1],
])('a # in %j is kept, or its reading is reported', (yaml, title, tags, doubts) => {
  const read = readOne(post(yaml))
  expect([read.title, names(read.tags), read.warnings.length]).toEqual([title, tags, doubts])
})

test('site.yml keeps a # too', () => {
  expect(readFolder({ 'site.yml': 'title: Studio #9' }).blog.site.title).toBe('Studio #9')
})

test("tags.yml gives a tag's label", () => {
  const { tags } = readOne(post('tags: [db, b]'), 'a.md', {
    'tags.yml': 'db: { label: Databases }',
  })
  expect(names(tags)).toEqual(['Databases', 'b'])
})

test('{# … #} is text to Jekyll, and a comment to Eleventy', () => {
  const under = (config) => readOne(post(), '_posts/2020-01-01-a.md', { [config]: '' }).dialect
  expect(['_config.yml', '.eleventy.js'].map((name) => under(name).hashComments)).toEqual([
    false,
    true,
  ])
})
