import { describe, expect, test } from 'bun:test'
import { htmlOf, rendered, warningsOf } from './rendered.ts'

const fenced = (info, code = 'a\nb\nc') => htmlOf(`\`\`\`${info}\n${code}\n\`\`\``)
const marksIn = (html) =>
  Array.from(
    html.matchAll(/<(mark|ins|del)>(.*?)<\/\1>/g),
    ([, mark, line]) => `${mark} ${line.replace(/<.*?>/g, '')}`,
  )

describe('a block of code', () => {
  test.each([
    'js title="a.js"',
    'js:a.js',
    'js:title=a.js',
    'js [a.js]',
    '{.js file=a.js}',
    'js,name=a.js',
    'js a.js',
  ])('shows the title in %j', (info) =>
    expect(fenced(info)).toStartWith(
      '<figure class="code-file"><figcaption>a.js</figcaption><pre data-language="js"',
    ),
  )

  test.each([
    'js{1,3}',
    'js {1, 3-9}',
    'js {linenos=true,hl_lines=[1,"3-3"]}',
    'js hl_lines="1 3"',
    'js,hl_lines=1 3',
  ])('marks the lines in %j', (info) => {
    expect(marksIn(fenced(info)).slice(0, 2)).toEqual(['mark a', 'mark c'])
    expect(fenced(info)).toStartWith('<pre data-language="js"')
  })

  test('marks lines by its comments, which go', () => {
    const html = fenced(
      'js',
      'a // highlight-line\nb // [!code ++]\n// highlight-next-line\nc\nd\n/* highlight-start */\n`e\nf`\n// highlight-end\ng',
    )
    expect(marksIn(html)).toEqual(['mark a', 'ins b', 'mark c', 'mark `e', 'mark f`'])
    expect(html).not.toMatch(/highlight|\[!code/)
  })

  test("takes a title and lines from a generator's tag", () => {
    expect(marksIn(htmlOf('{{< highlight go "hl_lines=2" >}}\na\nb\n{{< /highlight >}}'))).toEqual([
      'mark b',
    ])
    expect(htmlOf('{% codeblock a.js lang:js %}\na\n{% endcodeblock %}')).toContain(
      '<figcaption>a.js<',
    )
  })

  test('keeps its title as text', () => {
    expect(fenced(`js title='<b>"'`)).toContain('<figcaption>&lt;b&gt;&quot;</figcaption>')
  })
})

describe('a diagram', () => {
  test.each([
    '```mermaid\ngraph LR\nA-->B{{C}}\n```',
    '{{< mermaid >}}\ngraph LR\nA-->B{{C}}\n{{< /mermaid >}}',
    '{% mermaid() %}\ngraph LR\nA-->B{{C}}\n{% end %}',
    '<div class="mermaid">\ngraph LR\nA-->B{{C}}\n</div>',
  ])('is marked for the browser, with its source, in %j', (markdown) => {
    const { html, excerpt } = rendered(`${markdown}\n\nAfter`)
    expect(html).toContain('<pre data-language="mermaid" data-diagram')
    expect(html.replace(/<.*?>/g, '')).toContain('graph LR\nA--&gt;B{{C}}')
    expect(excerpt).toBe('After')
  })

  test.each([
    ['mindmap\n  a', '"mindmap"'],
    [`graph LR\n${'A-->B\n'.repeat(9000)}`, 'over the limit'],
  ])('that will not be drawn is reported (%#)', (source, cause) => {
    const { html, warnings } = rendered(`A\n\n\`\`\`mermaid\n${source}\n\`\`\``)
    expect(html).not.toContain('data-diagram')
    expect(warnings).toEqual([{ kind: 'diagram', line: 4, detail: expect.stringContaining(cause) }])
  })
})

test.each([
  ['他说**“慢”**就走', {}, '<strong>“慢”</strong>'],
  ['a\nb', { lineBreaks: true }, /a<br ?\/?>\nb/],
  [
    ':tada: 1:100:2 `:tada:` :nope: :constructor:',
    { emoji: true },
    '🎉 1:100:2 <code>:tada:</code> :nope: :constructor:',
  ],
  [':tada: "a" -- b', {}, ':tada: &quot;a&quot; -- b'],
  [`"It's" 1--2 --- so... --flag (c)`, { smartPunctuation: true }, '“It’s” 1–2 — so… --flag (c)'],
  [
    `<kbd>"a--b"</kbd> https://a.com/b--c`,
    { smartPunctuation: true },
    /<kbd>(?:"|&quot;)a--b.*>https:\/\/a.com\/b--c</,
  ],
  ['## A -- b :tada:', { smartPunctuation: true, emoji: true }, '<h2 id="a----b-tada">A – b 🎉'],
  ['<p>*a*</p>\n\n    <p>{{ "b" }}</p>', { html: true }, /<p>\*a\*<\/p>\s*<p>b<\/p>/],
  [
    '{% highlight js %}\na < b\n{% endhighlight %}',
    { html: true },
    /^<pre data-language="js".*&lt;/,
  ],
  ['A <span style={{color: "red"}}>word</span>', {}, 'A <span>word</span>'],
  ['![a](My cat (1).png "T")', {}, 'src="My%20cat%20(1).png" title="T"'],
  ['[a](My notes.pdf) [b](not a file)', {}, '<a href="My%20notes.pdf">a</a> [b](not a file)'],
  ['![a](a.png =100x)', {}, 'alt="a" src="a.png" width="100"'],
  ['![a|30x20](a.png)', {}, 'alt="a" src="a.png" width="30" height="20"'],
  ['![a](a.png){ width="30" } f(x){a=1}', {}, /width="30".*> f\(x\)\{a=1\}/],
  ['![2020](a.png)', {}, 'alt="2020" src="a.png" loading'],
  [
    '> [!faq]- *Why*\n> So.',
    {},
    /^<details class="[^"]*important"><summary[^>]*><em>Why<\/em><\/summary>\s*<p>So.<\/p>\s*<\/details>$/,
  ],
  [
    '> [!own]+\n> > a',
    {},
    /^<details class="[^"]*note" open>.*Own.*<blockquote>.*<\/blockquote>\s*<\/details>$/s,
  ],
  [
    '!!! tip "T"\n    a\n\n    - b\n\nc',
    {},
    /^<div class="[^"]*tip"><p[^>]*>T<\/p>\s*<p>a<\/p>\s*<ul>.*<\/div>\s*<p>c/s,
  ],
  [
    '??? note\n\n    === "C"\n        a',
    {},
    /^<details[^>]*">.*<details[^>]* open><summary[^>]*>C<.*<p>a/s,
  ],
  ['!!! wow\nsaid he', {}, '<p>!!! wow\nsaid he</p>'],
])('%j with %j', (markdown, dialect, expected) =>
  expect(htmlOf(markdown, dialect)).toMatch(expected),
)

test('curly quotes change neither the search words nor the repeated title', () => {
  const markdown = `# The title\n\n"Don't" wait--go...`
  expect(rendered(markdown, { smartPunctuation: true }).words).toBe(rendered(markdown).words)
})

test.each([
  [
    '{{< video src="/a.mp4" poster="a.png" loop="false" >}}',
    '<video preload="metadata" src="/a.mp4" poster="a.png" controls>',
  ],
  [
    '{{< video mp4="a.mp4" webm="a.webm" >}}',
    /<video.*<source src="a.mp4" \/><source src="a.webm" \/>/,
  ],
  ['{{< audio src="a.mp3" caption="C" >}}', /<figure><audio.* src="a.mp3".*<figcaption>C/],
  ['{% dplayer "url=a.mp4" %}', /<video.* src="a.mp4"/],
  ['{% include video.liquid path="a.webm" %}', /<video.* src="a.webm"/],
  ['{% include clip.html file="{{ site.baseurl }}/a.mp4" %}', /<video.* src="\/a.mp4"/],
  ['{% include embed/youtube.html id="abc" %}', '/embed/abc"'],
  ['{% include youtubePlayer.html id=page.film %}', '/embed/xyz"'],
  ['{% include video id="12" provider="vimeo" %}', 'player.vimeo.com/video/12"'],
  ['{% include video.html url="https://youtu.be/abc?t=9" %}', '/embed/abc?start=9"'],
  ['{{< bilibili BV1 >}}', 'href="https://www.bilibili.com/video/BV1"'],
  [
    '{% include image.html url="a.png" description="D" %}',
    /<img alt="" src="a.png".*<figcaption>D/,
  ],
  ['![](a.mp3)', /<audio.* src="a.mp3"/],
  ['![](https://www.youtube.com/watch?v=abc)', '/embed/abc"'],
  ['<ReactPlayer url="https://vimeo.com/12" />', 'player.vimeo.com/video/12"'],
])('%j is shown', (markdown, expected) => {
  const dialect = { mdx: markdown.startsWith('<'), variables: { 'page.film': 'xyz' } }
  expect(htmlOf(markdown, dialect)).toMatch(expected)
  expect(warningsOf(markdown, dialect)).toEqual([])
})

test.each([
  '{% include youtube.html id=page.unset %}',
  '{{< video 12 >}}',
  '{% assign a = "a.mp4" %}',
])('%j, which names nothing to play, is reported', (markdown) =>
  expect(rendered(markdown)).toMatchObject({ html: '', warnings: [{ kind: 'template' }] }),
)

test('a picture that Markdown cannot read is reported with its line', () => {
  expect(rendered('`![a](b c)`\n\n![d](e f)').warnings).toEqual([
    { kind: 'syntax', line: 3, detail: expect.stringContaining('![d](e f)') },
  ])
})
