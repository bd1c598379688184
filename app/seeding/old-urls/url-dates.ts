import type { Day } from '#app/rendering/front-matter/dates.ts'

const padded = (number: number, width = 2) => String(number).padStart(width, '0')

type Token = (time: Temporal.PlainDateTime) => string | number | undefined

const named =
  (options: Intl.DateTimeFormatOptions): Token =>
  (time) =>
    time.toLocaleString('en', options)

/** Each part of a date, under the names that Jekyll, Hexo and Hugo give it, and Go's layout for it. */
const parts: [names: string, Token][] = [
  ['2006', ({ year }) => year],
  ['short_year 06', ({ year }) => padded(year % 100)],
  ['01', ({ month }) => padded(month)],
  ['i_month 1', ({ month }) => month],
  ['monthname long_month January', named({ month: 'long' })],
  ['short_month Jan', named({ month: 'short' })],
  ['02', ({ day }) => padded(day)],
  ['i_day 2', ({ day }) => day],
  ['y_day 002', ({ dayOfYear }) => padded(dayOfYear, 3)],
  ['yearday', ({ dayOfYear }) => dayOfYear],
  ['weekdayname long_day Monday', named({ weekday: 'long' })],
  ['short_day Mon', named({ weekday: 'short' })],
  ['weekday', ({ dayOfWeek }) => dayOfWeek % 7],
  ['w_day', ({ dayOfWeek }) => dayOfWeek],
  ['week', ({ weekOfYear = 0 }) => padded(weekOfYear)],
  ['w_year', ({ yearOfWeek }) => yearOfWeek],
  ['hour 15', ({ hour }) => padded(hour)],
  ['minute 04', ({ minute }) => padded(minute)],
  ['second 05', ({ second }) => padded(second)],
]
const tokens = new Map(
  parts.flatMap(([names, token]) => names.split(' ').map((name) => [name, token] as const)),
)
const goLayout = /January|Jan|Monday|Mon|2006|002|0[124-6]|15|[12]/g

/** What a permalink's `:name` stands for, if it is a part of the date. */
export function dateToken(name: string, day: Day, instant: number, zone: string) {
  if (name === 'year' || name === 'month' || name === 'day') return padded(day[name])
  if (name === 'timestamp') return String(Math.floor(instant / 1000))
  if (!tokens.has(name) && name.replace(goLayout, '')) return undefined
  const local = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone)
  const time = local.toPlainDateTime().with(day)
  const print = (part: string) => String(tokens.get(part)?.(time))
  return tokens.has(name) ? print(name) : name.replace(goLayout, print)
}
