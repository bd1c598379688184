import { expect, test } from 'bun:test'
import { arraySource, createPager } from '#app/pagination/array/index.ts'
import { expectWalks, pageSourceContract } from '#tests/support/page-source-contract.ts'

let items = []

pageSourceContract('an array', {
  pager: () => createPager(arraySource(items, { at: 'desc', id: 'desc' })),
  insert: (rows) => items.push(...rows),
  remove(ids) {
    items = items.filter((item) => !ids.includes(item.id))
  },
  clear: () => items.splice(0),
  orderedIds: () => items.toSorted((a, b) => b.at - a.at || b.id - a.id).map((item) => item.id),
})

test('an array is paged in mixed directions, with null and missing values largest', async () => {
  const rows = [{ id: 1, name: 'b' }, { id: 2, name: null }, { id: 3, name: 'a' }, { id: 4 }]
  await expectWalks(createPager(arraySource(rows, { name: 'asc', id: 'desc' })), 1, [3, 1, 4, 2])
  expect(rows.map((row) => row.id)).toEqual([1, 2, 3, 4])
})

test('a bad array or order is named', () => {
  expect(() => arraySource(null, { id: 'asc' })).toThrow('Invalid items')
  expect(() => arraySource([], {})).toThrow('Invalid orderBy')
  expect(() => arraySource([], { id: 'up' })).toThrow('got {"id":"up"}')
})
