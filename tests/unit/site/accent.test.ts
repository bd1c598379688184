import { expect, test } from 'bun:test'
import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { contrast, shadesOf } from '#app/content/accent.ts'
import { packageRoot } from '#app/installation.ts'

const theme = readFileSync(`${packageRoot}/app/ui/styles/theme.css`, 'utf8')

/** A ground as the style sheet tints it: light, then dark. */
function tinted(name, { light, dark }) {
  const [, both] = new RegExp(`--${name}: light-dark\\(\\s*(oklch[^;]*)\\);`).exec(theme)
  return both
    .replace('var(--accent-light)', light)
    .replace('var(--accent-dark)', dark)
    .split(',')
    .map((colour) => Bun.color(colour.trim(), 'hex'))
}

test('contrast is as WCAG gives it', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21)
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54)
})

test('any accent, and the greys that it tints, can be read on both grounds of both themes', () => {
  const corners = [0, 0xffffff, 0xffff00, 0x0000ff, 0x00ff00, 0xff0000, 0x00ffff, 0x777777]
  fc.assert(
    fc.property(fc.noBias(fc.nat(0xffffff)), (number) => {
      const shades = shadesOf(`#${number.toString(16).padStart(6, '0')}`)
      for (const ground of ['paper', 'wash'].map((name) => tinted(name, shades))) {
        for (const ink of [[shades.light, shades.dark], tinted('ink-faint', shades)]) {
          expect(contrast(ink[0], ground[0])).toBeGreaterThanOrEqual(4.5)
          expect(contrast(ink[1], ground[1])).toBeGreaterThanOrEqual(4.5)
        }
      }
    }),
    { seed: 14, numRuns: 1000, examples: corners.map((colour) => [colour]) },
  )
})

test('an accent changes only for the theme that needs it, and keeps its hue', () => {
  expect(shadesOf('#001f3f').light).toBe('#001f3f')
  expect(shadesOf('#ffd700').dark).toBe('#ffd700')
  const [red, green, blue] = Bun.color(shadesOf('#001f3f').dark, '[rgb]')
  expect(blue > green && green > red).toBe(true)
})
