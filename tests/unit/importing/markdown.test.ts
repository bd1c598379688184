import { describe, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { tidy } from '#app/importing/html/tidy.ts'
import { parseHtml } from '#app/importing/html/tree.ts'
import { toMarkdown } from '#app/importing/markdown/to-markdown.ts'
import { Tally } from '#app/importing/report.ts'
import { render } from '#app/rendering/markdown/render.ts'

const convert = (html) => toMarkdown(tidy(parseHtml(html), new Tally())).trim()

test.each([
  ['space inside emphasis', '<p>a<b> bold </b>b <i>c</i><i>d</i></p>', 'a **bold** b *cd*'],
  [
    'emphasis that asterisks cannot mark',
    '<p>前<b>「引用」</b>後</p>',
    '前<strong>「引用」</strong>後',
  ],
  ['text that looks like Markdown', '<p>1. *a* [b] &lt;c&gt;</p>', '1\\. \\*a\\* \\[b] \\<c>'],
  ['line breaks', '<p><br>a<br>b<br><br>c<br></p>', 'a\\\nb\n\nc'],
  ['styled spans', '<span style="font-weight:700;color:red">a</span>', '**a**'],
  ['a link around blocks', '<a href="/x"><h2>A</h2><p>b</p></a>', '## [A](/x)\n\n[b](/x)'],
  ['a list directly in a list', '<ul><li>a</li><ul><li>b</li></ul></ul>', '- a\n  - b'],
  ['tasks', '<ul><li><input type="checkbox" checked> a</li></ul>', '- [x] a'],
  [
    'code and its language',
    '<pre class="brush: JS">a &lt; b<br>```</pre>',
    '````js\na < b\n```\n````',
  ],
  ['lines of code without <pre>', '<p>Try <code>a<br>  b</code></p>', 'Try\n\n```\na\n  b\n```'],
  [
    'code with a link',
    '<pre><a href="/x">a</a>\n\nb</pre>',
    '<pre><a href="/x">a</a>&#10;&#10;b</pre>',
  ],
  [
    'a table',
    '<table><tr><th align="right">a</th></tr><tr><td>b|<br>c</td></tr></table>',
    '|        a |\n| -------: |\n| b\\|<br>c |',
  ],
  [
    'a table with merged cells',
    '<table class="x"><tr><th colspan="2">a</th></tr>\n\n</table>',
    '<table>\n<tr><th colspan="2">a</th></tr>\n</table>',
  ],
  ['inline HTML', 'H<sub class="x">2</sub>O', 'H<sub>2</sub>O'],
  [
    'a lazy image',
    '<img src="x.gif" data-src="a.png"><noscript><img src="a.png"></noscript>',
    '![](a.png)',
  ],
  [
    'a frame from an unknown host',
    '<iframe src="//maps.example/a" title="Map"></iframe>',
    '[Map](https://maps.example/a)',
  ],
  [
    'a gist',
    '<script src="https://gist.github.com/a/1.js"></script>',
    '<https://gist.github.com/a/1>',
  ],
  ['tags that are never closed', `${'<div><font>'.repeat(5000)}a`, 'a'],
])('converts %s', (_, html, markdown) => expect(convert(html)).toBe(markdown))

describe('any HTML, converted and then rendered by the seed', () => {
  const text = fc
    .array(
      fc.constantFrom(
        ...'word 語 * _ ** ` ~~ [ ] (x) ! # > - + = | \\ 1. . " &lt;b&gt; &amp;amp; &nbsp; {:.a} ::: [^1] [!NOTE] 😀'.split(
          ' ',
        ),
        ' ',
        ' ',
        '\n',
      ),
      { maxLength: 4 },
    )
    .map((parts) => parts.join(''))
  const wrapped = (tags, inner) =>
    fc
      .tuple(fc.constantFrom(...tags), inner)
      .map(([tag, html]) => `<${tag}>${html}</${tag.split(' ')[0]}>`)
  const some = (part) => fc.array(part, { maxLength: 3 }).map((parts) => parts.join(''))
  const { blocks } = fc.letrec((tie) => ({
    inline: some(
      fc.oneof(
        { maxDepth: 3 },
        text,
        fc.constantFrom('<br>', '<img src="a.png">'),
        wrapped(['b', 'i', 's', 'sup', 'code', 'span', 'a href="/a"'], tie('inline')),
      ),
    ),
    blocks: some(
      fc.oneof(
        { maxDepth: 3 },
        tie('inline'),
        wrapped(['p', 'h2', 'pre', 'address'], tie('inline')),
        wrapped(['blockquote', 'div', 'details', 'b'], tie('blocks')),
        wrapped(['ul', 'ol', 'ol start="3"'], some(wrapped(['li'], tie('blocks')))),
        fc
          .tuple(tie('inline'), tie('blocks'))
          .map(([a, b]) => `<table><tr><th>${a}</th></tr><tr><td>${b}</td></tr></table>`),
        fc
          .tuple(tie('blocks'), tie('inline'))
          .map(([a, b]) => `<figure>${a}<figcaption>${b}</figcaption></figure>`),
      ),
    ),
  }))

  const shown = (nodes) =>
    nodes.map((node) => (typeof node === 'string' ? node : shown(node.children))).join('')
  const characters = (html) => shown(parseHtml(html)).replace(/\s/g, '')

  test('shows the same characters', () => {
    const dialect = { mdx: false, templates: false, variables: {} }
    fc.assert(
      fc.property(blocks, (html) => {
        const rendered = render({
          markdown: convert(html),
          title: 'Title',
          siteLanguage: 'en',
          dialect,
        })
        expect(characters(rendered.html)).toBe(characters(html))
      }),
      { seed: 7, numRuns: 1000 },
    )
  })
})
