import { expect, test } from 'bun:test'
import { parseDate } from '#app/rendering/front-matter/dates.ts'
import { faultOf, post, readOne } from '../seeding/folders.ts'

const iso = (instant) => new Date(instant).toISOString().replace('.000', '')

test.each([
  ['2024-03-01', '2024-03-01T08:00:00Z'],
  ['2020-6-1 9:05', '2020-06-01T16:05:00Z'],
  ['2020/06/01 21:05:07', '2020-06-02T04:05:07Z'],
  ['2020-06-01T09:05:07.123456Z', '2020-06-01T09:05:07.123Z'],
  ['2020-06-01T09:05:07+05:30', '2020-06-01T03:35:07Z'],
  ['2020-06-01 09:05:07 -0400', '2020-06-01T13:05:07Z'],
  ['2020-06-01 09:05:07 +0000 UTC', '2020-06-01T09:05:07Z'],
  ['2020-06-01 09:05 +9', '2020-06-01T00:05:00Z'],
  ['2020-06-01 09:05 Europe/Paris', '2020-06-01T07:05:00Z'],
  ['2020-06-01 +02:00', '2020-05-31T22:00:00Z'],
  ['2020-06-01Z', '2020-06-01T00:00:00Z'],
  ['March 3rd, 2019', '2019-03-03T08:00:00Z'],
  ['3 Sept. 2019 at 9pm', '2019-09-04T04:00:00Z'],
  ['Jul 08 2022 12:30 AM EST', '2022-07-08T05:30:00Z'],
  ['Sun, 03 Mar 2019 10:00:00 GMT', '2019-03-03T10:00:00Z'],
  ['Sun Mar 03 2019 10:00:00 GMT+0100 (Central European Time)', '2019-03-03T09:00:00Z'],
  ['Sun Mar  3 10:00:00 UTC 2019', '2019-03-03T10:00:00Z'],
  ['3. März 2019', '2019-03-03T08:00:00Z'],
  ['2019年3月4日 10:00', '2019-03-04T18:00:00Z'],
  ['20190304', '2019-03-04T08:00:00Z'],
  ['25/12/2019', '2019-12-25T08:00:00Z'],
  ['12/25/2019', '2019-12-25T08:00:00Z'],
  ['1551693600', '2019-03-04T10:00:00Z'],
])('%s in Los Angeles is %s', (text, instant) => {
  expect(iso(parseDate(text, 'America/Los_Angeles').instant)).toBe(instant)
})

test.each([
  ['2023-02-30', 'exists'],
  ['2023-13-01', 'exists'],
  ['2023-01-01 25:00', 'exists'],
  ['01/02/2024', 'day or the month first'],
  ['01.02.2024', 'day or the month first'],
  ['01/02/24', 'not a date'],
  ['last Tuesday', 'not a date'],
  ['2023-01-01 10:00 IST', 'unclear zone'],
])('%s is refused', (text, problem) => {
  expect(parseDate(text, 'UTC').problem).toContain(problem)
})

test('an impossible date falls back on the file name with a warning, and is else a fault', () => {
  const { published, warnings } = readOne(post('title: A\ndate: 2023-02-30'), '2023-02-27-a.md')
  expect(iso(published)).toBe('2023-02-27T00:00:00Z')
  expect(warnings).toMatchObject([{ kind: 'date' }])
  expect(faultOf(post('title: A\ndate: 2023-02-30'))).toStartWith('3: The date "2023-02-30"')
  expect(faultOf('+++\ntitle = "A"\ndate = 2023-02-30\n+++')).toStartWith('3: The date')
})

test.each(['2019-03-04-a.md', '2019-3-4-a/index.md', '2019/03/04/a.md', '2019/03-04-a.md'])(
  'the path %s gives the date and the slug',
  (name) => {
    const { published, wantedSlug } = readOne(post('title: A'), name)
    expect([iso(published), wantedSlug]).toEqual(['2019-03-04T00:00:00Z', 'a'])
  },
)

test('a date may stand in a Zola path alone', () => {
  const { published } = readOne('+++\ntitle = "A"\npath = "2019/03/04/a"\n+++')
  expect(iso(published)).toBe('2019-03-04T00:00:00Z')
})

test('a time without a zone is in that of the post, else of the site, in TOML too', () => {
  const site = { 'site.yml': 'timezone: Asia/Tokyo' }
  const read = (content) => iso(readOne(content, 'a.md', site).published)
  expect(read('+++\ntitle = "A"\ndate = 2020-01-01T09:00:00\n+++')).toBe('2020-01-01T00:00:00Z')
  expect(read(post('date: 2020-01-01 09:00\ntimezone: UTC'))).toBe('2020-01-01T09:00:00Z')
})

test("Hugo's publishDate outranks its date", () => {
  const { published } = readOne(post('date: 2020-01-01\npublishDate: 2999-01-01'))
  expect(iso(published)).toBe('2999-01-01T00:00:00Z')
})
