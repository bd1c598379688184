import { afterEach, expect, test } from 'bun:test'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { packageRoot } from '#app/installation.ts'
import {
  clampPage,
  configure,
  cursorEnvelope,
  linkHeader,
  PaginatorError,
  pageEnvelope,
  paginate,
  paginateFromRequest,
  resetConfig,
} from '#app/pagination/array/index.ts'

afterEach(resetConfig)

const items = Array.from({ length: 47 }, (_, index) => index + 1)
const url = 'https://example.com/posts?tag=c%2B%2B&after=old&page=9'
const link = (pair) => `https://example.com/posts?tag=c%2B%2B&${pair}`
const cursors = { startCursor: 'a', endCursor: 'z', hasPreviousPage: true, hasNextPage: true }

test('a fetched page gets its place, its cursors and links that keep other parameters', () => {
  expect(pageEnvelope([11, 12], { page: 99, perPage: 10, total: 12, url, cursors })).toEqual({
    data: [11, 12],
    meta: {
      current_page: 2,
      per_page: 10,
      total: 12,
      total_pages: 2,
      has_prev: true,
      has_next: false,
      from: 11,
      to: 12,
      start_cursor: 'a',
      end_cursor: 'z',
    },
    links: { first: link('page=1'), prev: link('page=1'), next: null, last: link('page=2') },
  })
  expect([0, 3, 1e20].map((page) => clampPage({ page, total: 47, perPage: 10 }))).toEqual([1, 3, 5])
})

test('a cursor page links on by cursor, and an empty one back into the list', () => {
  const listing = { perPage: 10, total: 47, url }
  const { meta, links } = cursorEnvelope([1], { ...listing, cursors })
  expect(meta).not.toContainAnyKeys(['current_page', 'total_pages', 'from', 'to'])
  expect([links.prev, links.next]).toEqual([link('before=a'), link('after=z')])

  const past = { startCursor: null, endCursor: null, hasPreviousPage: true, hasNextPage: false }
  const empty = cursorEnvelope([], { ...listing, cursors: past })
  expect([empty.links.prev, empty.links.next]).toEqual([link('page=5'), null])
})

test('a Link header holds only ASCII, and nothing that ends a link or a line', () => {
  expect(linkHeader({ first: '/é?q=">\r\n', prev: null, next: '/2', last: null })).toBe(
    '</%C3%A9?q=%22%3E%0D%0A>; rel="first", </2>; rel="next"',
  )
})

test('a Fetch request is read too', () => {
  const { data, links } = paginateFromRequest(new Request('https://a.example/x?page=2&q=1'), items)
  expect([data[0], links.next]).toEqual([16, 'https://a.example/x?q=1&page=3'])
})

test('a link never runs a script or leaves for another site', () => {
  expect(paginate(items, { baseUrl: 'java\tscript:alert(1)' }).links.first).toBeNull()
  expect(paginateFromRequest({ originalUrl: '//other.example' }, items).links.first).toBe(
    '/other.example?page=1',
  )
})

test.each(['1e3', '1.5', 'NaN', 'two'])(
  'strict refuses page %p, not taking it for another',
  (page) => {
    configure({ strict: true })
    const call = () => paginateFromRequest({ query: { page } }, items)
    expect(call).toThrow(PaginatorError)
    expect(call).toThrow(`Invalid current_page: expected a whole number, got "${page}"`)
  },
)

test('a page number too large to hold is the last page', () => {
  for (const strict of [false, true]) {
    const request = { query: { page: '99999999999999999999' } }
    expect(paginateFromRequest(request, items, { strict }).meta.current_page).toBe(4)
  }
})

test("it runs with a browser's globals alone, and links to the window's origin", async () => {
  const entrypoints = [join(packageRoot, 'app/pagination/array/index.ts')]
  const { outputs } = await Bun.build({ entrypoints, target: 'browser', format: 'cjs' })
  const code = await outputs[0].text()
  const window = { location: { origin: 'https://app.example' } }
  const sandbox = { module: {}, window, URLSearchParams }
  runInNewContext(code, sandbox)
  expect(code).not.toMatch(/@prisma|require\(/)
  expect(sandbox.module.exports.paginate(items, { route: '/users' }).links.next).toBe(
    'https://app.example/users?page=2',
  )
})
