import { expect, test } from 'bun:test'
import { htmlOf, warningsOf } from './rendered.ts'

test.each([
  [
    '{{< figure src="a.png" alt="A" caption="A *cat*" >}}',
    /^<figure><img alt="A" src="a.png".*<figcaption>A <em>cat<\/em><\/figcaption><\/figure>$/,
  ],
  ['{{< figure\n    src="a.png"\n>}}\n*Next*', /<figure><img .*<em>Next/s],
  ['{{ figure(src="a.png", caption="C") }}', '<figcaption>C</figcaption>'],
  ['{% asset_img a.png A cat %}', '<img alt="A cat" src="a.png"'],
  ['{% image "./a.png", "A cat" %}', '<img alt="A cat" src="./a.png"'],
  [
    '{% highlight ruby linenos %}\ndef a\n\n    ```\nend\n{% endhighlight %}',
    /^<pre data-language="ruby".*``.*>end<.*<\/pre>$/s,
  ],
  ['{{< highlight go >}}\n{{ .Title }}\n{{< /highlight >}}', /data-language="go".*Title/s],
  ['{% codeblock lang:js %}\nlet a\n{% endcodeblock %}', 'data-language="js"'],
  ['{% raw %}{% if a %}{% endraw %}', '<p>{% if a %}</p>'],
  ['{% raw %}\n```\n{{ a }}\n```\n{% endraw %}', '<code>{{ a }}\n</code>'],
  ['```\n{% raw %}\n{{ a }}\n{% endraw %}\n```', '<code>{{ a }}\n</code>'],
  ['`{% raw %}{{ a }}{% endraw %}`', '<code>{{ a }}</code>'],
  ['Use `{% raw %}` and `{% endraw %}`', '<code>{% raw %}</code> and <code>{% endraw %}</code>'],
  [
    '`{{</* ref "a" */>}}` \\\\`{% if a %}`',
    /<code>{{&lt; ref &quot;a&quot; &gt;}}<\/code>.*{% if a %}/,
  ],
  ['a {% comment %}secret{% endcomment %}b', '<p>a b</p>'],
  ['[a]({% post_url 2020-01-01-v1.2 %})', 'href="2020-01-01-v1.2.md"'],
  ['[a]({{ site.baseurl }}{% link _posts/a.md %})', 'href="/_posts/a.md"'],
  ['[a]({{< relref "posts/a#top" >}})', 'href="posts/a.md#top"'],
  ['{% post_link a "The text" %}', '<a href="a.md">The text</a>'],
  ['![a]({{ "img/a.png" | relative_url }})', 'src="/img/a.png"'],
  ['[a]({{ site.elsewhere }}/issues)', '<p><a>a</a></p>'],
  ['{{< youtube abc >}}', 'src="https://www.youtube-nocookie.com/embed/abc"'],
  ['{{ youtube(id="abc") }}', '/embed/abc"'],
  [
    '{% quote(author="Desk") %}\n*Text*\n{% end %}\nAfter',
    /<blockquote>.*<em>Text<\/em>.*<\/blockquote>\s*<p>After/s,
  ],
  ['a {# secret #}b{#more#} {% # liquid %}c', '<p>a b c</p>'],
  [
    '## A {#one}\n\n{#\n## Secret {#two}\n\n{% x %}\n#}\nb',
    /^<h2 id="one">A<a[^>]*><\/a><\/h2>\s*<p>b<\/p>$/,
  ],
  ['`{# a #}` {% raw %}{# b #}{% endraw %} {# c', '<p><code>{# a #}</code> {# b #} {# c</p>'],
  ['![i]({{ get_url(path="i.png") }})', 'src="/i.png"'],
  ['[a]({{ get_url(path="@/blog/a.md") }})', 'href="@/blog/a.md"'],
  ['{{< tab name="Apple" >}}\nRed\n{{< /tab >}}', /<strong>Apple<\/strong><\/p>\s*<p>Red/],
  ['a{% if false %}x{% if y %}y{% endif %}z{% else %}b{% endif %}', '<p>ab</p>'],
  ['Vue prints {{ message }}.', '<p>Vue prints {{ message }}.</p>'],
  [
    ':::tip[Rest]\n*Often*\n:::',
    /alert-tip"><p class="markdown-alert-title">Rest<\/p>\s*<p><em>Often<\/em><\/p>\s*<\/div>/,
  ],
  ['Text\n{: .lead}', /^<p>Text\s*<\/p>$/],
  ["```js\nimport A from '@theme/A'\n```\n\n{/* kept */}", 'kept'],
])('%j', (markdown, expected) => expect(htmlOf(markdown)).toMatch(expected))

test('unknown tags keep their text and are reported once for each kind', () => {
  const markdown = '{{% box a="1" %}}*one*{{% /box %}} {{< box />}}{% if x %}two{% endif %}'
  expect(htmlOf(markdown)).toBe('<p><em>one</em> two</p>')
  expect(warningsOf(markdown)).toEqual(['{{< box >}}', '{% if %}'])
})

test('a post can turn templates off', () => {
  expect(htmlOf('{% if a %}', { templates: false })).toBe('<p>{% if a %}</p>')
})

test('an MDX expression is filled in from the front matter, or else reported', () => {
  const mdx = '{frontmatter.title} {total + 1} `{code}` \\frac{a}{b}'
  const dialect = { mdx: true, variables: { 'page.title': '*A* <b>' } }
  expect(htmlOf(mdx, dialect)).toStartWith('<p>*A* &lt;b&gt; {total + 1} <code>')
  expect(warningsOf(mdx, dialect)).toEqual(['{total + 1}'])
})

test('MDX is never run, and keeps the text inside its components', () => {
  const mdx = [
    "import { Tabs,\n  Tab } from './tabs'\nimport cat from './cat.png'",
    'export const secret = {\n  a: process.exit(1),\n\n  b: 2,\n}',
    '{/* a note */}',
    '<Tabs items={[{ a: () => 1 > 0 }]}>\n    <Tab label="x">\n        **Inside**\n    </Tab>\n</Tabs>',
    '<Image src={cat} alt="A cat" />',
    '<div style={{ color: "red" }}>Red</div>',
    "```js\nimport a from 'a'\n```",
  ].join('\n\n')
  const html = htmlOf(mdx, { mdx: true })
  expect(html).toMatch(
    /^<p><strong>x<\/strong><\/p>\s*<p><strong>Inside<\/strong><\/p>\s*<img alt="A cat" src=".\/cat.png".*<div>Red<\/div>\s*<pre.*import/s,
  )
  expect(warningsOf(mdx, { mdx: true })).toEqual(['<Tabs>', '<Tab>'])
})
