import { expect, test } from 'bun:test'
import { encodeCursor } from '#app/pagination/cursor.ts'
import { PaginatorError } from '#app/pagination/index.ts'
import { openFixture } from './fixture.ts'

const { prisma, fill } = await openFixture()
await fill(3)

async function expectRefusal(promise, option, received) {
  const error = await promise.catch((thrown) => thrown)
  expect(error).toBeInstanceOf(PaginatorError)
  expect([error.option, error.received]).toEqual([option, received])
  expect(error.message).toStartWith(`Invalid ${option}: expected ${error.expected}, got `)
}

const each = (option, values) => values.map((value) => [option, value])

test.each([
  ...each('page', [0, -1, 1.5, Number.NaN, 1e20, Infinity, '1e3', '2', null]),
  ...each('limit', [undefined, 0, 2.5, Number.NaN, '10', 10n]),
  ...each('includePageCount', ['true']),
  ...each('index', [{}]),
])('withPages refuses %s: %p', (option, value) =>
  expectRefusal(prisma.item.paginate().withPages({ limit: 2, [option]: value }), option, value),
)

test.each([
  ...each('after', ['', 'abc', '1abc', '1.5', '1e3', '99999999999999999999', '2147483648', 1]),
  ...each('before', ['\0', 'W10']),
  ...each('limit', [undefined, -1]),
  ...each('getCursor', ['id']),
])('withCursor refuses %s: %p', (option, value) =>
  expectRefusal(prisma.item.paginate().withCursor({ limit: 2, [option]: value }), option, value),
)

test('after and before exclude each other', () =>
  expectRefusal(
    prisma.item.paginate().withCursor({ limit: 2, after: '1', before: '3' }),
    'before',
    '3',
  ))

test.each(['take', 'skip', 'cursor'])('%s is left to the pager', (option) =>
  expectRefusal(prisma.item.paginate({ [option]: 1 }).withPages({ limit: 2 }), option, 1),
)

test("what the caller's own functions give is checked", async () => {
  const page = (options) => prisma.item.paginate().withCursor({ limit: 1, ...options })
  const after = 'x'
  await expectRefusal(page({ getCursor: (item) => item.id }), 'getCursor', 1)
  await expectRefusal(page({ after, parseCursor: JSON.parse }), 'after', after)
  await expectRefusal(page({ after, parseCursor: (id) => ({ id: Number(id) }) }), 'after', after)
  await expectRefusal(page({ after, parseCursor: () => ({ id: undefined }) }), 'after', after)
  await expectRefusal(page({ after, parseCursor: () => ({}) }), 'after', after)
  await expectRefusal(page({ after, parseCursor: () => ({ no: 1 }) }), 'parseCursor', { no: 1 })
  await expectRefusal(page({ includeTotal: true, index: () => ({ total: 3n }) }), 'index.total', 3n)
})

test('a cursor made for another order or model is refused', async () => {
  const [, meta] = await prisma.item.paginate({ orderBy: { rank: 'asc' } }).withCursor({ limit: 1 })
  const after = meta.endCursor
  for (const pager of [
    prisma.item.paginate({ orderBy: { rank: 'desc' } }),
    prisma.team.paginate({ orderBy: { size: 'asc' } }),
  ]) {
    await expectRefusal(pager.withCursor({ limit: 1, after }), 'after', after)
  }
})

test.each([
  ['rank', 1, [32768, 1.5, '1', null]],
  ['name', 'a', ['\0', '\ud800', 1]],
  ['big', 1n, [2n ** 63n, 1]],
  ['ratio', 1, [1e39, 1e-60, Number.NaN]],
  ['at', new Date(0), [new Date(8e15), new Date(-8e15), 'now']],
  ['level', 'LOW', ['low', 0]],
  ['price', '1.5', ['one', '1e999999']],
  ['pinned', true, ['true']],
  ['exactAt', '2020-01-01T00:00:00.000001Z', ['2020-13-01T00:00:00.000001Z', new Date(0)]],
])('a well-formed cursor is refused if %s could not hold its value', async (name, good, bad) => {
  const optional = ['price', 'pinned', 'exactAt'].includes(name)
  const order = [{ [name]: optional ? { sort: 'asc', nulls: 'last' } : 'asc' }, { id: 'asc' }]
  const cursorOf = (value) => encodeCursor([value, 1], `Item${JSON.stringify(order)}`)
  const page = (after) => prisma.item.paginate({ orderBy: order }).withCursor({ limit: 1, after })
  expect(await page(cursorOf(good))).toHaveLength(2)
  for (const after of bad.map(cursorOf)) await expectRefusal(page(after), 'after', after)
})
