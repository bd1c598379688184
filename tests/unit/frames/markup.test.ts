import { expect, test } from 'bun:test'
import * as fc from 'fast-check'
import { createElement, Fragment, memo } from 'react'
import { renderToString } from 'react-dom/server'
import { frameOf, GAP } from '#app/frames/frame.server.ts'
import { markupOf } from '#app/frames/markup.server.ts'
import { outlineOf } from '#tests/support/outline.ts'

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...`a"&'<> é`) }),
)

const props = fc.record(
  {
    className: text,
    title: fc.option(text),
    tabIndex: fc.integer(),
    hidden: fc.boolean(),
    'aria-hidden': fc.boolean(),
    'data-native': fc.boolean(),
    style: fc.record({ '--digits': fc.nat() }),
    onClick: fc.constant(() => {}),
    suppressHydrationWarning: fc.boolean(),
  },
  { requiredKeys: [] },
)

const Component = ({ children }) => children

const { node } = fc.letrec((tie) => {
  const children = fc.array(tie('node'), { maxLength: 4 })
  const elementOf = (types, given) =>
    fc
      .tuple(fc.constantFrom(...types), given, children)
      .map(([type, given, children]) => createElement(type, given, ...children))
  return {
    node: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.integer(), fc.constantFrom(null, undefined, true, false, '')),
      props.map((given) => createElement('input', given)),
      elementOf(['div', 'span'], props),
      elementOf([Fragment, Component], fc.constant(null)),
    ),
  }
})

test('any tree gives the HTML that React gives', async () => {
  await fc.assert(
    fc.asyncProperty(node, async (tree) => {
      const main = createElement('main', null, tree)
      expect(outlineOf(markupOf(main).body.toString())).toEqual(outlineOf(renderToString(main)))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('a text of any length is whole, and head tags are kept apart', () => {
  const title = createElement('title', null, 'A & B')
  const { head, body } = markupOf(createElement('p', null, title, '"'.repeat(50_000)))
  expect(head.toString()).toBe('<title>A &amp; B</title>')
  expect(body.toString()).toBe(`<p>${'&quot;'.repeat(50_000)}</p>`)
})

test.each([
  ['memo', createElement(memo(Component))],
  ['raw HTML', createElement('p', { dangerouslySetInnerHTML: { __html: '' } })],
  ['a style with units', createElement('p', { style: { width: 1 } })],
])('%s is refused, and leaves nothing in the next page', (_, unknown) => {
  expect(() => markupOf(createElement('div', null, 'Left over', unknown))).toThrow('framed')
  expect(markupOf('Next').body.toString()).toBe('Next')
})

test('a page with a gap missing or repeated makes no frame', () => {
  const page = `<head></head>${GAP}<script>["${GAP}", "/${GAP}tag/"]</script>`
  const parts = { head: Buffer.from('H'), body: Buffer.from('B'), data: '<', params: { tag: '"' } }
  expect(frameOf(page)(parts).toString()).toBe(
    '<head>H</head>B<script>["\\u003c", "/%22/"]</script>',
  )
  expect(frameOf(page.replace(`"${GAP}"`, `'${GAP}'`))).toBeNull()
  expect(frameOf(page + GAP)).toBeNull()
})
