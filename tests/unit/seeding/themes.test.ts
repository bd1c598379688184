// What the common themes and starters add to their generators.

import { describe, expect, test } from 'bun:test'
import { inSiteWords } from '#app/rendering/site/site-words.ts'
import { htmlOf, warningsOf } from '../rendering/rendered.ts'
import { dated, post, readFolder, readOne } from './folders.ts'

const shown = (files) =>
  Object.values(readFolder(files).facts)
    .filter(({ isDraft }) => !isDraft)
    .map(({ wantedSlug }) => wantedSlug)
    .sort()

describe('Notion in other languages', () => {
  const page = (properties) =>
    readOne(`# Rye\n\n${properties}\n\nText.`, `Rye ${'0123456789abcdef'.repeat(2)}.md`)

  test.each([
    'Statut: Brouillon',
    'ステータス: 下書き',
    '公開: No',
    'Entwurf: Ja',
    'Phase: Entwurf',
    'タグ: a\n\nb\n状態: 非公開',
  ])('%j is private', (properties) => {
    expect(page(properties)).toMatchObject({ isDraft: true, warnings: [] })
  })

  test('a status that is not understood is private, and is named', () => {
    expect(page('상태: 검토 중')).toMatchObject({
      isDraft: true,
      warnings: [{ kind: 'privacy', detail: expect.stringContaining('검토 중') }],
    })
  })

  test.each([
    '상태: 완료\n생성 일시: 2023년 3월 4일 오후 9:15',
    'Status: Veröffentlicht\nErstellt: 4. März 2023 21:15',
    'Estado: Publicado\nFecha: 4 de marzo de 2023 21:15',
    '公開: Yes\n作成日時: 2023年3月4日 21:15',
  ])('%j is public and dated', (properties) => {
    const published = Date.parse('2023-03-04T21:15Z')
    expect(page(properties)).toMatchObject({ isDraft: false, published, markdown: '\nText.' })
  })

  test('a first line that only looks like a property stays', () => {
    expect(page('Data: all of it is mine.').markdown).toStartWith('Data: all of it is mine.')
  })
})

test("Quartz's home and About are pages, and a tag's text is no post", () => {
  const notes = ['index', 'about', 'tags/moss', 'birds/about', 'fern']
  const files = Object.fromEntries(notes.map((name) => [`content/${name}.md`, 'Text.']))
  const config = 'export default { configuration: {}, plugins: { filters: [] } }'
  expect(shown({ ...files, 'quartz.config.ts': config })).toEqual([
    '/about',
    '/home',
    'about',
    'fern',
  ])
})

test("an academic's Jekyll site keeps its About, and names what it leaves out", () => {
  const files = {
    '_config.yml': 'title: blank\nfirst_name: A\nlast_name: B\ncollections: {work: {output: true}}',
    '_posts/2020-01-01-a.md': post('title: Nuts &amp; bolts&#8217; R&D'),
    '_pages/about.md': post('title: About\npermalink: /'),
    '_pages/papers.md': post('title: Papers', '<div>\n{% bibliography %}\n</div>'),
    '_pages/snippet.md': 'Included elsewhere.',
    '_work/b.md': post('title: B'),
  }
  const { blog, facts } = readFolder(files)
  expect(shown(files)).toEqual(['/about', 'a'])
  expect(blog.site.title).toBe('A B')
  expect(facts['_posts/2020-01-01-a.md'].title).toBe('Nuts & bolts’ R&D')
  expect(blog.warnings.map(({ source }) => source)).toEqual(['_work/', '_pages/papers.md'])
})

test('a post that Hugo keeps out of every list is a draft', () => {
  expect(readOne(dated('A', '_build: {list: never}')).isDraft).toBe(true)
})

test('a Next.js site may keep a file for each author', () => {
  const { facts } = readFolder({
    'next.config.js': '',
    'data/authors/default.mdx': post('name: Ann Example'),
    'data/blog/a.mdx': dated('A', 'authors: [default]'),
  })
  expect(Object.values(facts)).toMatchObject([{ authors: [{ name: 'Ann Example' }] }])
})

test.each([
  ['Why $x^2 \\le \\pi$', 'Why x² ≤ π'],
  ['From $5 to $7', 'From $5 to $7'],
  ['`$a$` &amp; $HOME/$USER', '`$a$` &amp; $HOME/$USER'],
])('the title %j', (typed, title) => {
  expect(readFolder({ 'a.md': dated(`'${typed}'`) }).facts['a.md'].title).toBe(title)
})

test.each([
  ['> Hot.\n{: .prompt-danger }', 'alert-caution"><p class="markdown-alert-title">Danger'],
  ['> ##### Mind\n> Hot.\n{: .block-tip }', 'alert-tip"><p class="markdown-alert-title">Mind'],
  ["```\na\n```\n{: file='a.sh' }", '<code>a.sh</code>'],
  ['<div markdown="1">\n**a**\n</div>', '<strong>a</strong>'],
  ['An RFC.\n\n*[RFC]: A request', '<abbr title="A request">RFC</abbr>'],
  ['{% details Read on here %}\na\n{% enddetails %}', '<summary>Read on here</summary>'],
  ['{{< collapse summary="**More**" >}}a{{< /collapse >}}', '<summary><strong>More</strong>'],
  ['{% tab group php %}\na\n{% endtab %}', '<strong>php</strong>'],
  ['Moss.\n{ #ab12}', '<span id="ab12"></span>'],
])('%j', (typed, html) => {
  expect(htmlOf(typed)).toContain(html)
})

test('MDX reads Markdown right under a tag', () => {
  const typed = '<div className="a">\n  <div>\n    **a**\n  </div>\n</div>'
  expect(htmlOf(typed, { mdx: true })).toContain('<strong>a</strong>')
})

test('an unknown include is named by its file', () => {
  expect(warningsOf('{% include gallery %}')).toEqual(['{% include gallery %}'])
})

test.each([
  ['INFO', 'de', 'Hinweis'],
  ['example', 'ja', '例'],
  ['bug', 'fr', 'Erreur'],
  ['INFO', 'en-GB', 'Info'],
])('[!%s] in %s', (kind, language, title) => {
  expect(inSiteWords(htmlOf(`> [!${kind}]\n> a`), language)).toContain(`>${title}</p>`)
})
