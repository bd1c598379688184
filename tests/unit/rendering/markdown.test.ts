import { describe, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { htmlOf, rendered, warningsOf } from './rendered.ts'

test.each([
  ['Term\n: Meaning', /<dt>Term<\/dt>\s*<dd>Meaning/],
  ['## Table of contents\n\n## One', /^<h2 id="one"/],
  [
    '### A\n\n##### B\n\n## C',
    /<h3 id="a" aria-level="2">.*<h5 id="b" aria-level="3">.*<h2 id="c">/s,
  ],
  ['~~old~~', '<del>old</del>'],
  [
    'See www.example.com/a_(b).',
    '<a href="http://www.example.com/a_(b)">www.example.com/a_(b)</a>.',
  ],
  ['main.rs and https://example.com', 'main.rs and <a href="https://example.com">'],
  [
    '| a |\n|--:|\n| 1 |',
    /<div class="table-scroll" tabindex="0".*<td align="right">1<\/td>.*<\/table><\/div>/s,
  ],
  [
    '- [x] done',
    /<li class="task-list-item"><input type="checkbox" disabled aria-label="Done" checked \/> done/,
  ],
  [
    '> [!TIP]\n> Rest.',
    /^<div class="markdown-alert markdown-alert-tip"><p class="markdown-alert-title">Tip<\/p>\s*<p>Rest.<\/p>\s*<\/div>$/,
  ],
  [
    'Text[^a]\n\n[^a]: Note',
    /href="#fn1" id="fnref1".*<section class="footnotes".*<li id="fn1">.*href="#fnref1"/s,
  ],
  [
    '```rs\nlet a = "<";\n```',
    /^<pre data-language="rs" tabindex="0"><code><span class="t-k">let<\/span>.*<span class="t-s">&quot;&lt;&quot;<\/span>/,
  ],
  ['```elixir title="a"\ndef a do\n```', '<span class="t-k">def</span>'],
  ['```constructor\n<b>&amp;\n```', '<code>&lt;b&gt;&amp;amp;\n</code>'],
  [
    'A Vec<T> and a lone <script> tag, then more.',
    'A Vec&lt;T&gt; and a lone &lt;script&gt; tag, then more.',
  ],
  [
    '<details open><summary>S</summary>\n\n*x*\n\n</details>',
    /<details open><summary>S<\/summary>\s*<p><em>x/,
  ],
  ['<video src="https://example.com/a.mp4"></video>', /<video .*controls/],
  [
    '<iframe src="//youtube.com/embed/a"></iframe>',
    '<iframe src="https://www.youtube.com/embed/a" title=',
  ],
  [
    '<iframe src="https://example.com/?a&b"></iframe>',
    '<a href="https://example.com/?a&amp;b">https://example.com/?a&amp;b</a>',
  ],
  ['a\x01b&#12;c', /^<p>ab ?c<\/p>$/],
])('%j', (markdown, expected) => expect(htmlOf(markdown)).toMatch(expected))

test('headings get distinct ids, start at level 2 and do not repeat the title', () => {
  const { html, headings } = rendered(
    '# The title\n\n# Q & `A`\n\n## Q & A\n\n## 概要\n\n## Own {#mine}',
  )
  expect(headings).toEqual([
    { id: 'q--a', text: 'Q & A', level: 2 },
    { id: 'q--a-1', text: 'Q & A', level: 3 },
    { id: '概要', text: '概要', level: 3 },
    { id: 'mine', text: 'Own', level: 3 },
  ])
  expect(html).toStartWith(
    '<h2 id="q--a">Q &amp; <code>A</code><a class="heading-link" href="#q--a"',
  )
})

describe('sanitising', () => {
  const pieces = [
    '<script>alert(1)</script>',
    '<iframe src="https://example.com" title="<script>alert(1)</script>">',
    '<img src=x onerror=alert(1)>',
    '<a href="javascript:alert(1)">x</a>',
    '[x](javascript:alert(1))',
    '<svg onload=alert(1)>',
    '<style>*{}</style>',
    '<p style="position:fixed">',
    '<iframe srcdoc="<script>alert(1)</script>">',
    '<form action="/x">',
    '<math><mtext><table>',
    '<textarea>',
    '</textarea>',
    '<h2 id="a&quot; onclick=&quot;x">',
    '</h2>',
    '<pre title="<h2>">',
    '</pre>',
    '<!--',
    '-->',
    '<a title="',
    '">',
    '{#a"onclick="x}',
    '\n\n',
    '\n## ',
    '```',
    '<noscript>',
    '<xmp>',
    '</iframe>',
    '<iframe src="https://www.youtube.com/embed/a">',
    '<table title="</table>">',
    '<div id="$_TSR">',
  ]

  test('no mixture of markup leaves anything that can run', () => {
    const mixtures = fc.array(fc.constantFrom(...pieces), { maxLength: 12 })
    const isHarmless = (parts) => {
      const found = []
      const inspect = (element) => {
        if (/^(?:script|style|svg|form|textarea)$/.test(element.tagName))
          found.push(element.tagName)
        for (const [name, value] of element.attributes) {
          if (/^(?:on|style|srcdoc)/.test(name) || /^(?:javascript:|\$)/.test(value))
            found.push(name)
        }
      }
      new HTMLRewriter().on('*', { element: inspect }).transform(htmlOf(parts.join('')))
      expect(found).toEqual([])
    }
    fc.assert(fc.property(mixtures, isHarmless), { seed: 1, numRuns: 1500 })
  })

  test('Markdown without HTML is held to the same rules', () => {
    expect(htmlOf('[a](steam://run/1)')).toBe('<p><a>a</a></p>')
    expect(htmlOf('![a](https://example.com/a.png)')).toContain('loading="lazy"')
    expect(htmlOf('<strong>never closed </div>')).toBe('<p><strong>never closed </strong></p>')
  })

  test('what is removed is reported, and comments are not published', () => {
    const markdown = 'a <!-- secret --> <script>1</script> <span class="site-header">b</span>'
    expect(htmlOf(markdown)).toBe('<p>a   <span>b</span></p>')
    expect(warningsOf(markdown)).toEqual(['<script>'])
  })

  test.each(['>', '<div>', '- '])('%j nested beyond the limit is refused', (opening) => {
    expect(htmlOf(`${opening.repeat(50)}deep`)).toContain('deep')
    expect(() => htmlOf(`${opening.repeat(5000)}deep`)).toThrow('nested deeper than the limit')
  })

  test('many elements side by side are not nesting', () => {
    expect(
      htmlOf('<p>a<br><img src="https://example.com/a"><li>b'.repeat(20) + '<br>a\n\n'.repeat(500)),
    ).toContain('a')
  })
})

describe('an excerpt', () => {
  test.each(['<!--more-->', '<!-- more -->', '<!--truncate-->'])('ends at %s', (marker) => {
    expect(rendered(`One.\n\n> Two [links](/a)\n> ${marker}\n> Three.`).excerpt).toBe(
      'One. Two links',
    )
  })

  test('is prose, and ignores a marker in code', () => {
    expect(rendered('## H\n\n```\n<!--more-->\n```\n\nA & B[^1]\n\n[^1]: N').excerpt).toBe('A & B')
  })

  test('that would end inside a link is plain text, cut between words', () => {
    expect(rendered(`> [${'several words '.repeat(40)}](/a)`).excerpt).toMatch(
      /^(?:several words ){10,}(?:several|several words)…$/,
    )
  })

  test('in Chinese is cut at a sentence, and never inside a character', () => {
    expect(rendered('这是一个很长的句子。'.repeat(80)).excerpt).toMatch(
      /^(?:这是一个很长的句子。){8,12}$/,
    )
    expect(rendered('𠮷'.repeat(500)).excerpt).toMatch(/^(?:𠮷){120}…$/)
  })
})

test('Japanese on an English site is marked, and read by the character', () => {
  expect(rendered('これは日本語です。'.repeat(250))).toMatchObject({
    language: 'ja',
    readingMinutes: 5,
  })
  expect(rendered('word '.repeat(690))).toMatchObject({ language: undefined, readingMinutes: 3 })
})
