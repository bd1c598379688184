// biome-ignore-all lint/suspicious/noTemplateCurlyInString: dollars and braces are what is tested

import { describe, expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { plainText, unescapeHtml } from '#app/content/html-text.ts'
import { inlineText } from '#app/rendering/markdown/inline-text.ts'
import { htmlOf, rendered } from './rendered.ts'

const tex = String.raw

/** Each typeset formula's TeX. One on a line of its own is in square brackets. */
const formulasIn = (markdown, dialect = {}) =>
  Array.from(
    htmlOf(markdown, dialect).matchAll(/<math alttext="([^"]*)"( display="block")?/g),
    ([, source, block]) => (block ? `[${unescapeHtml(source)}]` : unescapeHtml(source)),
  )

test.each([
  [tex`$a_1*b*c_2$ and $\{x\,y\}$, $i<j$ or $k>l$`, ['a_1*b*c_2', tex`\{x\,y\}`, 'i<j', 'k>l']],
  ['Then\n$$\ny\n=\nx\n- c\n$$\nfollows', ['[y = x - c]']],
  ['$$\n\nx = 1\n\n$$', ['[x = 1]']],
  ['So $$x$$ holds', ['[x]']],
  [tex`\(\sqrt2\), \(ab c\) and \[f(t) = t^2\]`, [tex`\sqrt2`, 'ab c', '[f(t) = t^2]']],
  [tex`\\(a^2\\) \\[b^2\\]`, ['a^2', '[b^2]']],
  ['\\[\nabc\n\\]', ['[abc]']],
  ['```math\na < b\n```', ['[a < b]']],
  ['```sh\n$a$\n```\n$b$', ['b']],
  ['````md\n```\n````\n$b$', ['b']],
  ['RNN$h_t$ of $(key, value)$', ['h_t', '(key, value)']],
  ['$`a+b`$', ['a+b']],
  ['\\begin{gather}\na\n\\end{gather}', [tex`[\begin{gather} a \end{gather}]`]],
  ['- a\n\n  $$\n  x\n  + y\n  $$', ['[x + y]']],
  ['> $$\n> x\n> > y\n> $$', ['[x > y]']],
  ['| a | b |\n|-|-|\n| $|x|$ | $y$ |', ['|x|', 'y']],
  ['!!! note\n    $x$\n\n        $y$', ['x']],
  ['<table><tr><td>$a &lt; b$</td></tr></table>', ['a &lt; b']],
  [tex`$\frac{{a}}{b}$, $|{#A}|$ and $\{B#\}$`, [tex`\frac{{a}}{b}`, '|{#A}|', tex`\{B#\}`]],
  [tex`The $n$th, $ x + 1 $, 5 m$^2$, $\text{if $x$}$`, ['n', 'x + 1', '^2', tex`\text{if $x$}`]],
  ['It costs $5, or $x$ in all', ['x']],
  ['设$x$为$2n$。', ['x', '2n']],
  ['{{< katex >}}a{{< /katex >}} {{< katex display=true >}}b{{< /katex >}}', ['a', '[b]']],
  ['{{< math >}}\n$$a$$\n{{< /math >}} {{< math >}}$b${{< /math >}}', ['[a]', 'b']],
  ['{{< katex >}}\n\\\\(a^2\\\\)', ['a^2']],
  ['{% katex display %}a{% endkatex %} {% math() %}b{% end %}', ['[a]', 'b']],
  ['{% raw %}\n$$a^{{b}}$$\n{% endraw %}', ['[a^{{b}}]']],
  ['<script type="math/tex; mode=display">a</script>', ['[a]']],
])('%j is typeset', (markdown, expected) => {
  expect(formulasIn(markdown)).toEqual(expected)
  expect(rendered(markdown).warnings).toEqual([])
  const prose = plainText(htmlOf(markdown).replace(/<pre.*?<\/pre>/gs, ''))
  expect(prose).not.toMatch(/\$(?!5)|\{[{%][<% ]/)
})

test.each([
  'Tea costs $5 and cake $7.',
  'From $5-$10, US$5 or US$6, 5$ or 6$, 5 $ or 6 $.',
  'It is $20 (in US$).',
  '价格是$5，折扣后$。',
  'Set $HOME/$USER, $PATH:$HOME, $one$two, ${A}${B} and $(CC)$(FLAGS).',
  'Use $a->b($c), $x[$i], $scope.$watch and "$@" or "$*".',
  'Rated $$ or $$$, not $$$$.',
  '| Price ($) | Tax ($) |\n|-|-|\n| $ | $ |',
  '- $5\n- 6$',
  tex`\$x\$, \[1\], \[sic\], \[^a\], file\(s\) \(as noted\) in \(2019\)`,
  '`$x$`\n\n    $$y$$\n\n<code>$z$</code>',
  '[a](https://example.com/$a$) https://example.com/?$top=1&$b$',
  '{% highlight sh %}\necho $a$\n{% endhighlight %}',
])('%j stays prose', (markdown) => {
  expect(htmlOf(markdown)).not.toMatch(/<math|formula|\ufdd0/)
  expect(rendered(markdown).warnings).toEqual([])
})

test("kramdown's double dollars stay in their line, unless they stand alone", () => {
  const dialect = { inlineDoubleDollars: true }
  expect(formulasIn('Let $$x$$ be\n\n$$y$$\n\n$$z$$ is', dialect)).toEqual(['x', '[y]', 'z'])
})

test('a line break after a formula on its own line is not a second one', () => {
  expect(htmlOf('$a$\n$$b$$\nc', { lineBreaks: true })).toMatch(/<\/math><br \/>.*<\/span>\nc/s)
})

test('MDX and HTML posts have formulas too', () => {
  expect(formulasIn('$T<U$ and $V>{w}$', { mdx: true })).toEqual(['T<U', 'V>{w}'])
  expect(formulasIn('<p>\n\n    \\(x^2\\)</p>', { html: true })).toEqual(['x^2'])
})

test("a formula in a picture's description or an address stays as typed", () => {
  expect(htmlOf('[$a$]\n\n[$a$]: /$b$')).toStartWith('<p><a href="/$b$"><math')
  expect(htmlOf('![$a<"b"^2\\pi$](a.png)')).toContain('alt="$a&lt;&quot;b&quot;^2\\pi$"')
})

test.each([
  [tex`$\frac{a+b}{2} \le x^2 - y_{i+1}$`, '(a + b)/2 ≤ x² − yᵢ₊₁'],
  [tex`$O(n \log n)$, $\sqrt{-1}$, $e^{\pi z}$`, 'O(n log n), √(−1), e^(πz)'],
  [tex`$\binom{n}{k}$ and $\sum_{i=1}^n a$`, '(n choose k) and ∑ᵢ₌₁ⁿ a'],
  [tex`$x\_1 + \text{a_b} + \\{y\\}$`, 'x₁ + a_b + {y}'],
  [tex`$$\begin{eqnarray}a&=&b\\c&=&d\end{eqnarray}$$`, 'a = b; c = d'],
  ['$50%$', '50%'],
  [tex`$$a \\ b$$`, 'a; b'],
  [tex`$\newcommand{\R}[1]{#1!}\DeclareMathOperator{\f}{fn}\def\b{c}$ $\R{n} \f(\b)$`, 'n! fn(c)'],
])('%j reads as %j', (markdown, text) => expect(rendered(markdown).excerpt).toBe(text))

test("a macro is its own post's", () => {
  rendered(tex`$\gdef\mine{1}$`)
  expect(rendered(tex`$\mine$`).warnings).toHaveLength(1)
})

test('a heading keeps the id that its TeX gave it, and a title reads as text', () => {
  expect(rendered('## In $O(n^2)$ {data-toc-label="x"}').headings).toEqual([
    { id: 'in-on2', text: 'In O(n²)', level: 2 },
  ])
  expect(inlineText('*In* $a_1 * b_2$')).toBe('In a₁∗b₂')
})

test('equations are numbered, and a reference may come first', () => {
  const html = htmlOf(tex`See \eqref{b} and $\ref{c}$.
$$\begin{align} a \\ b \label{b} \\ c \tag{x}\label{c} \end{align}$$`)
  expect(plainText(html)).toMatch(/^See \(2\) and x\.\s+a \(1\); b \(2\); c \(x\)/)
  expect(html).toMatch(/href="#eq-b".*id="eq-b"/s)
})

describe('a formula that cannot be typeset', () => {
  test('is shown as typed, and its line is named', () => {
    const { html, warnings } = rendered('$a$\n\n> $$\n> *a* \\nope_1 <b>\n> $$')
    expect(html).toContain('<code class="formula-source">$$\n*a* \\nope_1 &lt;b&gt;\n$$</code>')
    expect(warnings).toEqual([
      { kind: 'maths', line: 3, detail: expect.stringContaining('\\nope') },
    ])
  })

  test('because it is never closed takes nothing with it', () => {
    const markdown = '$$\nx\n\nThen *more* of the text follows.\n\n$$\ny\n$$'
    expect(formulasIn(markdown)).toEqual(['[y]'])
    expect(htmlOf(markdown)).toContain('<em>more</em>')
    expect(rendered(markdown).warnings).toMatchObject([{ kind: 'maths', line: 1 }])
  })

  test.each([
    [tex`\def\a{\a\a}\a`, 'never ends'],
    [tex`\def\a#1{\a{#1#1}}\a x`, 'never ends'],
    [tex`\def\a{${'x'.repeat(900)}}${tex`\a`.repeat(900)}`, 'too large'],
    [tex`\def\n{999}\begin{alignat}{\n}a\end{alignat}`, 'columns'],
    ['x+'.repeat(6000), 'over the limit'],
    [tex`\href{javascript:alert(1)}{x}`, '\\href'],
  ])('is refused with its cause (%#)', (source, cause) => {
    expect(rendered(`$$${source}$$`).warnings[0]?.detail).toContain(cause)
  })
})

test('no mixture of formulas and markup leaves a placeholder or anything that can run', () => {
  const pieces = tex`$ $$ \( \) x^2 \text{ } <img/src=x/onerror=a> " <a title=" "> <b> ![ ](a) \label{ \ref{ \tag{ <pre> </pre> \color{ \ufdd0`
  const mixtures = fc.array(
    fc.constantFrom(...pieces.split(' '), ' ', '\n', '\n\n', '`', '\n## '),
    { maxLength: 14 },
  )
  const isHarmless = (parts) => {
    const html = htmlOf(parts.join(''))
    const names = []
    const element = ({ attributes }) => void names.push(...Array.from(attributes, ([name]) => name))
    new HTMLRewriter().on('*', { element }).transform(html)
    expect(names.filter((name) => name.startsWith('on'))).toEqual([])
    expect(html).not.toMatch(/\ufdd0|%EF%B7%90/)
  }
  fc.assert(fc.property(mixtures, isHarmless), { seed: 1, numRuns: 1500 })
})
