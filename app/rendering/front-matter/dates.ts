import { timeZoneNamed } from '#app/content/time-zone.ts'
import { monthNumber } from './month-names.ts'

export type Day = { year: number; month: number; day: number }

/** An instant, and the day that the author wrote, which is the one in a generator's URL. */
export type WrittenDate = { instant: number; day: Day }

/** Abbreviations with one meaning. CST, IST and BST each have several, and are refused. */
const zoneOffsets = new Map(
  Object.entries({
    '+00:00': 'z ut utc gmt wet',
    '+01:00': 'cet west',
    '+02:00': 'cest eet',
    '+03:00': 'eest msk',
    '+09:00': 'jst kst',
    '+10:00': 'aest',
    '+11:00': 'aedt',
    '+12:00': 'nzst',
    '+13:00': 'nzdt',
    '-04:00': 'edt',
    '-05:00': 'est cdt',
    '-06:00': 'mdt',
    '-07:00': 'mst pdt',
    '-08:00': 'pst',
  }).flatMap(([offset, names]) => names.split(' ').map((name) => [name, offset] as const)),
)

const clock =
  /(?:t|(?<![\d:+-]))(\d{1,2})(?::(\d{1,2})(?::(\d{1,2})(?:[.,](\d+))?)?|(?= ?[ap]\.?m\b)) ?(?:([ap])\.?m\b\.?)?/
const zoneAfterClock =
  /^ ?(?:(?:utc|gmt)?([+-])(\d{1,2}):?(\d\d)?\b|([a-z]+(?:\/[\w/+-]+)?))(?: ?\(.*\)|\[.*\]| [a-z]{3,4}\b)?/
const dayWithZone = /^(\d{4}-\d\d-\d\d) ?(z|utc|gmt|[+-]\d\d:?\d\d)$/
const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /

/** Reads a date as people write it, or says why it cannot be read. Without a zone, it is in `zone`. */
export function parseDate(typed: string, zone: string): WrittenDate | { problem: string } {
  const text = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[‐-―−]/g, '-')
    .replace(dayWithZone, '$1 00:00$2')
  if (/^\d{10}(?:\d{3})?$/.test(text)) return dateAt(Number(text.padEnd(13, '0')), zone)

  const time = clock.exec(text)
  const afterTime = time ? text.slice(time.index + time[0].length) : ''
  const [zoneText = '', sign, hours = '', minutes = '00', name] =
    zoneAfterClock.exec(afterTime) ?? []
  const named = name && (zoneOffsets.get(name) ?? (name.includes('/') && timeZoneNamed(name)))
  if (name && !named)
    return {
      problem: `has the unclear zone "${name.toUpperCase()}": write an offset such as +08:00`,
    }
  const offset = sign && `${sign}${hours.padStart(2, '0')}:${minutes}`

  const day = parseDay(`${text.slice(0, time?.index)} ${afterTime.slice(zoneText.length)}`)
  if ('problem' in day) return day
  const [, hour = '0', minute = '0', second = '0', fraction = '', half] = time ?? []
  const fields = {
    ...day,
    hour: half && +hour <= 12 ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour,
    minute: +minute,
    second: +second,
    millisecond: +fraction.padEnd(3, '0').slice(0, 3),
    timeZone: offset || named || zone,
  }
  try {
    const instant = Temporal.ZonedDateTime.from(fields, { overflow: 'reject' }).epochMilliseconds
    return { instant, day }
  } catch {
    return { problem: 'is not a day or time that exists' }
  }
}

export function dateAt(instant: number, zone: string): WrittenDate {
  const { year, month, day } =
    Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone)
  return { instant, day: { year, month, day } }
}

function parseDay(text: string): Day | { problem: string } {
  const parts = text
    .replace(weekday, '')
    .replace(/^(\d{4})(\d\d)(\d\d) *$/, '$1 $2 $3')
    .replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|at|de|um)\b|[年月日년월일]/g, ' ')
    .match(/\d+|\p{L}+/gu)
  const unreadable = { problem: 'is not a date such as 2024-03-01 09:30' }
  const year = parts?.find((part) => /^[12]\d{3}$/.test(part))
  if (!parts || !year || parts.length !== 3) return unreadable

  const [first = '', second = ''] = parts.toSpliced(parts.indexOf(year), 1)
  const on = (month: number | undefined, day: string) =>
    month && /^\d\d?$/.test(day) ? { year: +year, month, day: +day } : unreadable
  if (/\D/.test(first)) return on(monthNumber(first), second)
  if (/\D/.test(second)) return on(monthNumber(second), first)
  if (parts[0] === year || +second > 12 || +first === +second) return on(+first, second)
  if (+first > 12) return on(+second, first)
  return { problem: 'could have the day or the month first: write it as 2024-03-01' }
}

export function formatTime(instant: number, zone: string): string {
  const local = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone)
  return `${local.toPlainDate()} ${local.toPlainTime().toString({ smallestUnit: 'minute' })} ${zone}`
}
