import { afterEach, describe, expect, test } from 'bun:test'
import * as original from 'api-paginate'
import * as fc from 'fast-check'
import * as folio from '#app/pagination/array/index.ts'

const upTo = (length) => Array.from({ length }, (_, index) => index + 1)

/** The outcome of one call in each library: ours, then the original's. */
const both = (call, config = {}) =>
  [folio, original].map((library) => {
    library.resetConfig()
    library.configure(config)
    try {
      return call(library)
    } catch (error) {
      return { refused: error instanceof library.PaginatorError && error.name }
    }
  })

afterEach(folio.resetConfig)

const express = (originalUrl, host = 'host.example') => ({
  originalUrl,
  protocol: 'https',
  query: Object.fromEntries(new URLSearchParams(originalUrl.split('?')[1])),
  get: () => host,
})

const options = (fields) => fc.record(fields, { requiredKeys: [] })
const anyItems = fc.nat(60).map(upTo)
const oddNumbers = [null, undefined, Number.NaN, 2.7, -3, 1e20, '3', '2.9', '4x', 'x', '']
const anyNumber = fc.oneof(fc.integer({ min: -1, max: 20 }), fc.constantFrom(...oddNumbers))
const anyParam = fc.constantFrom('p', ' page_2 ', '', 'a b', '9', undefined)

function expectSame(...property) {
  const call = property.pop()
  const same = (...inputs) => {
    const [mine, other] = call(...inputs)
    expect(mine).toStrictEqual(other)
  }
  return fc.assert(fc.property(...property, same), { seed: 9, numRuns: 1000 })
}

describe('the same calls give what api-paginate gives', () => {
  test('every export is there', () => {
    expect(Object.keys(folio)).toEqual(expect.arrayContaining(Object.keys(original)))
  })

  test('paginate', () => {
    const given = options({
      current_page: anyNumber,
      per_page: anyNumber,
      pageParam: anyParam,
      route: fc.constantFrom('/users', 'users', ' /a?b=1 ', ''),
      baseUrl: fc.constantFrom('https://b.example/x', '/x?y=1', ' ', 'javascript:alert(1)'),
    })
    const config = fc.constantFrom(
      {},
      { baseUrl: 'https://api.example/' },
      { baseUrl: 'https://api.example/v1', route: 'all' },
    )
    const data = fc.oneof({ weight: 9, arbitrary: anyItems }, fc.constantFrom(null, 'text', {}))
    return expectSame(data, fc.option(given), config, (items, chosen, configured) =>
      both(({ paginate }) => paginate(items, chosen), configured),
    )
  })

  test('paginateFromRequest', () => {
    const page = fc.oneof(anyNumber.filter((n) => n !== 1e20).map(String), fc.constant(['2', '3']))
    const given = options({ per_page: anyNumber, perPage: anyNumber, pageParam: fc.constant('p') })
    const host = fc.constantFrom('host.example:8080', '')
    return expectSame(anyItems, page, given, host, (items, asked, chosen, name) => {
      const request = { ...express('/users', name), query: { [chosen.pageParam ?? 'page']: asked } }
      return both(({ paginateFromRequest }) => paginateFromRequest(request, items, chosen))
    })
  })
})

describe('deliberate differences from api-paginate', () => {
  const items = upTo(50)
  const next = (given, config) => both(({ paginate }) => paginate(items, given).links.next, config)
  const nextFor = (url, given, config) =>
    both((library) => library.paginateFromRequest(express(url), items, given).links.next, config)

  test('configured options and path work as its documentation says', () => {
    const perPage = both(({ paginate }) => paginate(items).meta.per_page, { per_page: 5 })
    expect(perPage).toEqual([5, 15])
    expect(next({ route: '/u' }, { pageParam: 'p' })).toEqual(['/u?p=2', '/u?page=2'])
    expect(next({}, { route: '/u' })).toEqual(['/u?page=2', null])
    expect(next({ path: '/u' })).toEqual(['/u?page=2', null])
  })

  test("a configured origin and a given route win over the request's", () => {
    expect(nextFor('/u', { route: '/users' }, { baseUrl: 'https://api.example' })).toEqual([
      'https://api.example/users?page=2',
      'https://host.example/u?page=2',
    ])
  })

  test('links keep the other parameters, and set the page once, before any fragment', () => {
    expect(nextFor('/u?q=a&page=2')).toEqual([
      'https://host.example/u?q=a&page=3',
      'https://host.example/u?page=3',
    ])
    expect(next({ baseUrl: '/u?page=1#top' })).toEqual(['/u?page=2#top', '/u?page=1#top&page=2'])
  })

  test.each([Infinity, '1e3'])('page %p is clamped like any large number', (current_page) => {
    const page = both(({ paginate }) => paginate(items, { current_page }).meta.current_page)
    expect(page).toEqual([4, 1])
  })
})
