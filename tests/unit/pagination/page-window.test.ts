import { expect, test } from 'bun:test'
import { PaginatorError, pageWindow } from '#app/pagination/index.ts'

const shown = (page, pageCount) => pageWindow({ page, pageCount }).join(' ').replaceAll('gap', '…')

test.each([
  [50, 100, '1 … 49 50 51 … 100'],
  [4, 100, '1 2 3 4 5 … 100'],
  [5, 100, '1 … 4 5 6 … 100'],
  [100, 100, '1 … 96 97 98 99 100'],
  [200, 100, '1 … 96 97 98 99 100'],
  [2, 3, '1 2 3'],
  [1, 0, ''],
])('page %d of %d shows %p', (page, pageCount, expected) => {
  expect(shown(page, pageCount)).toBe(expected)
})

test('the width is constant, both ends and the page are shown, and no gap hides one page', () => {
  for (let width = 5; width <= 10; width++) {
    for (let pageCount = 1; pageCount <= 25; pageCount++) {
      for (let page = 1; page <= pageCount; page++) {
        const slots = pageWindow({ page, pageCount, width })
        expect(slots).toHaveLength(Math.min(width, pageCount))
        expect([slots[0], slots.includes(page), slots.at(-1)]).toEqual([1, true, pageCount])
        const follows = (slot, at) => {
          if (slot === 'gap') return slots[at + 1] - slots[at - 1] > 2
          return at === 0 || slots[at - 1] === 'gap' || slots[at - 1] === slot - 1
        }
        expect(slots.every(follows), slots.join()).toBe(true)
      }
    }
  }
})

test.each([{ page: 0 }, { page: 1.5 }, { pageCount: -1 }, { width: 4 }])('refuses %j', (bad) => {
  const call = () => pageWindow({ page: 1, pageCount: 9, ...bad })
  expect(call).toThrow(PaginatorError)
  expect(call).toThrow(`Invalid ${Object.keys(bad)}`)
})
