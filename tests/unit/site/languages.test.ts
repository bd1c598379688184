import { expect, test } from 'bun:test'
import { en } from '#app/content/languages/en.ts'
import { languages, phrasebookFor } from '#app/content/languages/index.ts'
import { speaker } from '#app/content/languages/speaker.ts'
import { plainTitle } from '#app/content/title.ts'
import { attemptRender } from '#app/rendering/markdown/render-attempt.ts'
import { blanksIn } from '#app/rendering/site/read-labels.ts'
import { readOne } from '../seeding/folders.ts'

const sayIn = (language, own = {}) => speaker(phrasebookFor(language, own))

test.each(Object.entries(languages))(
  '%s has the blanks of English, and forms of its own',
  (code, labels) => {
    const { pluralCategories } = new Intl.PluralRules(code).resolvedOptions()
    for (const [name, wording] of Object.entries(labels)) {
      expect([name, blanksIn(wording).sort()]).toEqual([name, blanksIn(en[name]).sort()])
      if (typeof wording === 'string') continue
      expect(pluralCategories).toEqual(expect.arrayContaining(Object.keys(wording)))
    }
    expect(labels.tipExample.split(' ')).toHaveLength(2)
  },
)

test.each([
  ['en', 1, '1 post'],
  ['en', 1200, '1,200 posts'],
  ['de-AT', 1, '1 Beitrag'],
  ['de', 1200, '1.200 Beiträge'],
  ['fr', 0, '0 article'],
  ['pl', 22, '22 wpisy'],
  ['pl', 12, '12 wpisów'],
  ['ru', 21, '21 запись'],
  ['ru', 11, '11 записей'],
  ['ar', 2, 'مقالتان'],
  ['ar-EG', 7, '٧ مقالات'],
  ['ja', 3, '3件の記事'],
  ['he', 2, '2 posts'],
])('in %s, %d posts are "%s"', (language, count, words) => {
  expect(sayIn(language)('postCount', { count })).toBe(words)
})

test('each kind of Chinese is known by its script or its region', () => {
  const words = ['zh', 'zh-CN', 'zh-TW', 'zh-HK', 'zh-Hant'].map((tag) => sayIn(tag)('search'))
  expect(words).toEqual(['搜索', '搜索', '搜尋', '搜尋', '搜尋'])
})

test('a language without labels gets English, marked as such until the author translates most', () => {
  expect(sayIn('he', { search: 'חיפוש' }).lang).toBe('en')
  const all = Object.fromEntries(Object.keys(en).map((name) => [name, 'מילה']))
  expect([sayIn('he', all).lang, sayIn('he', all).dir]).toEqual(['he', 'rtl'])
})

test("a page's number has no separators, and a reader's words are never taken for blanks", () => {
  expect(sayIn('en')('pageOf', { page: 1200, pages: 75000 })).toBe('Page 1200 of 75000')
  expect(sayIn('en')('searchFor', { query: '{query} $&' })).toBe('Search for “{query} $&”')
})

test("the labels inside a post are the site's, and the author's text is left alone", () => {
  const text = `# T\n\n## Table\n\n> [!NOTE]\n> Note[^1]\n\n- [x] a\n- [ ] b\n\n|a|\n|-|\n\n\`<div aria-label="Table">\`\n\n[^1]: c`
  const site = { 'site.yml': "language: de\nlabels:\n  done: '\"<fertig>'" }
  const { html } = attemptRender(readOne(text, 'post.md', site))
  expect(html.match(/(?<=<[^<>]* aria-label=")[^"]*/g)).toEqual([
    'Link zu diesem Abschnitt',
    '&quot;&lt;fertig&gt;',
    'Offen',
    'Tabelle',
    'Fußnoten',
  ])
  expect(html).toContain('title">Hinweis</p>')
  expect(html).toMatch(/&lt;div aria-label=("|&quot;)Table/)
})

test.each([
  ['Announcing `async fn`', 'Announcing async fn'],
  ['``a ` b`` and `c`', 'a ` b and c'],
  ['关于`async`的文章', '关于async的文章'],
  ['It`s not what it`s for', 'It`s not what it`s for'],
  ['One ` alone', 'One ` alone'],
])('the title %s reads as %s', (title, plain) => {
  expect(plainTitle(title)).toBe(plain)
})
