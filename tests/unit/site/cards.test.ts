import { expect, test } from 'bun:test'
import { drawCard } from '#app/syndication/cards/draw.server.ts'
import { canDraw, familiesFor } from '#app/syndication/cards/fonts.server.ts'

const card = {
  siteName: 'Shed',
  host: 'example.com',
  language: 'en',
  font: 'serif',
  colour: '#1a6b54',
}
const drawn = async (title, more = {}) => Bun.hash(await drawCard({ ...card, title, ...more }))

test.each([
  ['Zażółć gęślą, İstanbul, Việt — “1…”', true],
  ['Почему Ελλάδα', true],
  ['霧の朝、八ヶ岳', true],
  ['简体 繁體 한국어', true],
  ['في مديح المدن؟', true],
  ['สวัสดี', false],
  ['Shalom שלום', false],
  // Within the ranges that a Latin subset claims, and in none of the fonts.
  ['\ua7c0', false],
])('whether %s can be drawn is %p', async (text, expected) => {
  expect(await canDraw(text, familiesFor('serif', 'en'))).toBe(expected)
})

test('a title in a script with no font is left out, and an emoji only loses itself', async () => {
  expect(await drawn('สวัสดี')).toBe(await drawn(''))
  expect(await drawn('Hello 👩‍🔬')).toBe(await drawn('Hello'))
  expect(await drawn('Hello ❤')).toBe(await drawn('Hello'))
  expect(await drawn('Vie\u0323\u0302t')).toBe(await drawn('Việt'))
  expect(await drawn('Hello')).not.toBe(await drawn(''))
})

test('a card shows the accent, the face and the name', async () => {
  const changes = [{}, { colour: '#7b2d8e' }, { font: 'sans' }, { siteName: 'Barn' }]
  expect(new Set(await Promise.all(changes.map((more) => drawn('Hello', more)))).size).toBe(4)
})
