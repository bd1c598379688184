import { expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { tasks } from '#app/editing/work/tasks.ts'
import { withEndsOf, withPlainEnds } from '#app/ui/admin/editor/body/line-ends.ts'

const site = { author: null, language: 'en', timezone: 'Europe/Berlin' }
const setting = { site, provenance: { path: 'post.md' } }
const change = (text, changes) => tasks.change(text, changes, setting)

const YAML = `---
# Kept by hand
title:   Old   # a remark
odd :  [ 1,2 ]
tags:
  - one # the first
  - two
description: >
  Two
  lines
cover:
  image: a.png
  relative: true
Pub_Date: 2020-01-01
draft: true
---

Body
`

const TOML = `+++
# Kept by hand
title   = 'Old' # a remark
note = """
tags = ["no"]
[extra]
"""
date = 2020-01-01
draft = true

[taxonomies]
tags = [
  "one", # ]
  "two",
]
+++
Body
`

const JSON_TEXT = '{\n    "title": "Old",\n    "tags": ["one"],\n    "draft": true\n}\n\nBody\n'
const date = '2024-07-01T10:00:00.000Z'

const cases = [
  [YAML, { title: 'New: more' }, 'Old ', '"New: more" '],
  [YAML, { tags: ['one', 'c#', 'null'] }, '- two', '- "c#"\n  - "null"'],
  [YAML, { tags: [] }, 'tags:\n  - one # the first\n  - two\n', ''],
  [YAML, { summary: 'Short' }, '>\n  Two\n  lines', 'Short'],
  [YAML, { cover: '/media/b.png' }, 'a.png', '/media/b.png'],
  [YAML, { date }, '2020-01-01', '2024-07-01T12:00:00+02:00'],
  [YAML, { slug: 'here' }, 'draft: true\n', 'draft: true\nslug: here\n'],
  [YAML, { isDraft: false }, 'draft: true\n', ''],
  [TOML, { title: 'A "b"' }, "'Old'", '"A \\"b\\""'],
  [TOML, { tags: ['three'] }, '[\n  "one", # ]\n  "two",\n]', '["three"]'],
  [TOML, { date }, '2020-01-01', '2024-07-01T12:00:00+02:00'],
  [TOML, { isPage: true }, 'draft = true\n', 'draft = true\ntype = "page"\n'],
  [TOML, { isDraft: false }, 'draft = true\n', ''],
  [JSON_TEXT, { title: 'New' }, 'Old', 'New'],
  [JSON_TEXT, { tags: [] }, '"tags": ["one"],\n    ', ''],
  [JSON_TEXT, { slug: 'here' }, 'true', 'true,\n    "slug": "here"'],
  [JSON_TEXT, { isDraft: false }, ',\n    "draft": true', ''],
  ['"title": "Old"\n;;;\nBody\n', { slug: 'here' }, '"Old"', '"Old", "slug": "here"'],
  ['title: Old\n---\nBody\n', { title: 'New' }, 'Old', 'New'],
  ['---\ntitle:\n---\nBody\n', { title: 'New' }, 'title:', 'title: New'],
  ['---\ntitle: A\npublished: false\n---\n', { isDraft: false }, 'published: false\n', ''],
  ['# Heading\n\nBody\n', { tags: ['one'] }, '# H', '---\ntags: [one]\n---\n\n# H'],
]

const savedAs = {
  LF: (text) => text,
  'CRLF with a byte-order mark': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
}

for (const [form, saved] of Object.entries(savedAs)) {
  test.each(cases)(`only one key changes, in ${form}: %#`, (text, changes, old, next) => {
    expect(change(saved(text), changes).markdown).toBe(saved(text.replace(old, next)))
  })
}

test('whatever is typed in the form is read back, in every format', () => {
  const piece = fc.constantFrom(
    ...'a é 字 # : - " \' \\ [ ] { } & * ! | > % @ ` ~ 1.10 no ---'.split(' '),
  )
  const line = fc
    .array(fc.tuple(piece, fc.constantFrom('', ' ')), { minLength: 1, maxLength: 5 })
    .map((parts) => parts.flat().join('').trim())
  const text = fc.constantFrom(YAML, TOML, JSON_TEXT, 'Body\n', '---\ntitle: Issue #5\n---\nBody\n')
  fc.assert(
    fc.property(text, line, line, line, (text, title, summary, tag) => {
      const { details, body } = change(text, { title, summary, tags: [tag, 'b'] })
      expect(details).toMatchObject({ title, summary, tags: [tag, 'b'] })
      expect(body).toBe('Body\n')
    }),
    { seed: 15, numRuns: 300 },
  )
})

test('where a folder publishes only what says so, publishing says so', () => {
  const optingIn = { site, provenance: { path: 'note.md', optIn: 'dg-publish' } }
  const text = tasks.change('---\ndg-publish: false\n---\nBody\n', { isDraft: false }, optingIn)
  expect(text).toMatchObject({ head: '---\ndg-publish: true\n---\n', facts: { isDraft: false } })
})

test('a text with faulty front matter opens whole', () => {
  const text = '---\ntitle: [\n---\n\nBody\n'
  expect(tasks.read(text, setting)).toMatchObject({
    head: '---\ntitle: [\n---\n\n',
    body: 'Body\n',
  })
})

test.each([
  ['a\r\nb\nc\r\n', 'a\nB\nc\n', 'a\r\nB\nc\r\n'],
  ['a\nb\rc\n', 'a\nnew\nb\nc\n', 'a\nnew\r\nb\rc\n'],
  ['a\nb\r\nc\nd', 'a\nc\nd', 'a\nc\nd'],
  ['', 'a\nb', 'a\r\nb'],
])('an edit of %j keeps the ends of its other lines', (before, edited, exact) => {
  expect(withEndsOf(before, edited, '\r\n')).toBe(exact)
  expect(withPlainEnds(exact)).toBe(edited)
})
