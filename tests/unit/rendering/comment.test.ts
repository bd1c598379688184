import { expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { Parser } from 'htmlparser2'
import { commenterName, renderComment, websiteOf } from '#app/rendering/comment.ts'

const link = (url, text = url) => `<a href="${url}" rel="nofollow ugc">${text}</a>`

test.each([
  ['*a* **b** `<c>`', '<p><em>a</em> <strong>b</strong> <code>&lt;c&gt;</code></p>'],
  ['> a\nb', '<blockquote><p>a<br>b</p></blockquote>'],
  ['```js"x\n<b>\n```', '<pre><code>&lt;b&gt;</code></pre>'],
  ['[a](https://a.example/)', `<p>${link('https://a.example/', 'a')}</p>`],
  ['See https://a.example/.', `<p>See ${link('https://a.example/')}.</p>`],
  ['![a](https://a.example/a.png)', `<p>!${link('https://a.example/a.png', 'a')}</p>`],
  ['[a](javascript:alert(1)) [b](/admin)', '<p>[a](javascript:alert(1)) [b](/admin)</p>'],
  ['<img src=x>', '<p>&lt;img src=x&gt;</p>'],
  ['# 1 fan', '<p># 1 fan</p>'],
  ['**「強調」**です', '<p><strong>「強調」</strong>です</p>'],
])('%j', (markdown, html) => {
  expect(renderComment(markdown).html.replaceAll('\n', '')).toBe(html)
})

test('no text makes any other element, or a link that is not counted', () => {
  const pieces = [...'<>[]()!*`"\\&\n ', '```', '1. ', 'img', 'http://a.b', 'javascript:', '<b>']
  const allowed = /^(?:p|br|em|strong|s|code|pre|blockquote|ul|ol|li|a)$/
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }), (parts) => {
      const { html, links } = renderComment(parts.join(''))
      const found = []
      const onopentag = (name, { href, rel }) => {
        expect(name).toMatch(allowed)
        if (name === 'a') found.push([href, rel])
      }
      new Parser({ onopentag }).end(html)
      expect(found).toEqual(links.map((url) => [url, 'nofollow ugc']))
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test.each([
  ['example.com', 'https://example.com/'],
  [' http://example.com:8080/a ', 'http://example.com:8080/a'],
  ['example.com:8080', 'https://example.com:8080/'],
  ['me@example.com', null],
  ['javascript://example.com/%0aalert(1)', null],
  ['none', null],
])('the website %j', (typed, url) => expect(websiteOf(typed)).toBe(url))

test('a name is one line, and cannot turn the text beside it around', () => {
  expect(commenterName(' A\n\u202eB ')).toBe('A B')
  expect(commenterName('\u3164\u200b')).toBe('')
})
