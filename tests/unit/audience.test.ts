import { expect, spyOn, test } from 'bun:test'
import * as fc from 'fast-check'
import { csvResponse } from '#app/audience/csv.ts'
import { runsFrom } from '#app/audience/days.ts'
import { MOST_WAITING, Tally } from '#app/audience/tally.ts'

test('at most 15 runs hold each day of a year once, and no day before it', () => {
  const property = fc.property(
    fc.integer({ min: 19_000, max: 40_000 }),
    fc.nat(364),
    (first, more) => {
      const runs = runsFrom(first, first + more)
      let next = first
      for (const { span, start } of runs) {
        expect([start, start % span]).toEqual([next, 0])
        next += span
      }
      expect(next).toBeGreaterThan(first + more)
      expect(runs.length).toBeLessThanOrEqual(15)
    },
  )
  fc.assert(property, { seed: 1 })
})

test('views wait out a fault, up to a limit, and the fault is logged once', async () => {
  using log = spyOn(process.stderr, 'write').mockReturnValue(true)
  const batches = []
  const tally = new Tally(async (views) => {
    if (batches.push(views.length) < 3) throw new Error('away')
  })
  for (let postId = 0; postId < MOST_WAITING + 10; postId++)
    tally.add({ postId, reader: '', site: '' })
  for (let turn = 0; turn < 4; turn++) await tally.flush()
  expect(batches).toEqual([MOST_WAITING, MOST_WAITING, MOST_WAITING])
  expect(log).toHaveBeenCalledTimes(1)
})

test.each([
  ['=1+1', `"'=1+1"`],
  ['+1', `"'+1"`],
  ['-1', `"'-1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  [' =1', `"' =1"`],
  ['\t=1', `"'\t'=1"`],
  ['One;=1', `"One;'=1"`],
  ['A "quote", and 1-2', `"A ""quote"", and 1-2"`],
])('a spreadsheet takes the title %j as text', async (title, cell) => {
  const csv = await csvResponse({
    days: [],
    sites: [],
    posts: [{ title, slug: 'a', views: 3 }],
  }).text()
  expect(csv).toEndWith(`kind,name,path,views\r\npost,${cell},"/posts/a",3\r\n`)
})
