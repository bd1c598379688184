import { expect, test } from 'bun:test'
import { PopularCache } from '#app/host/popular-cache.ts'

const keys = (name, count) => Array.from({ length: count }, (_, index) => `${name}${index}`)

function visit(cache, key, times) {
  for (let time = 0; time < times; time++) cache.get(key) ?? cache.set(key, { size: 1000 })
}

test('a crawler that asks for everything twice cannot push out what is popular', () => {
  const cache = new PopularCache(100_000)
  for (const key of keys('popular', 50)) visit(cache, key, 5)
  for (const key of keys('crawled', 5000)) visit(cache, key, 2)
  expect(keys('popular', 50).filter((key) => !cache.get(key))).toEqual([])
})

test('a page that becomes popular displaces a less popular one', () => {
  const cache = new PopularCache(100_000)
  for (const key of keys('old', 200)) visit(cache, key, 3)
  visit(cache, 'news', 10)
  for (const key of keys('crawled', 500)) visit(cache, key, 1)
  expect(cache.get('news')).toBeDefined()
})

test('it never holds more than its capacity', () => {
  const cache = new PopularCache(100_000)
  for (const [index, key] of keys('page', 1000).entries()) visit(cache, key, 1 + (index % 7))
  expect(keys('page', 1000).filter((key) => cache.get(key)).length).toBeWithin(80, 101)

  const off = new PopularCache(0)
  visit(off, 'page', 3)
  expect(off.get('page')).toBeUndefined()
})
