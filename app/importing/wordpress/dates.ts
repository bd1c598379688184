import type { Element } from '../html/tree.ts'
import { field } from '../xml.ts'

/**
 * An item's date with its offset, which WordPress gives only as the gap between two clocks.
 * A draft has no GMT time yet, so its date has no offset and is read in the site's zone.
 */
export function itemDate(
  item: Element,
  tag: 'wp:post_date' | 'wp:post_modified' | 'wp:comment_date',
): string | undefined {
  const local = clockTime(field(item, tag))
  const published =
    tag === 'wp:post_date' && !local ? Date.parse(field(item, 'pubDate')) : Number.NaN
  const gmt = clockTime(field(item, `${tag}_gmt`)) ?? (published > 0 ? published : undefined)
  if (gmt === undefined) return local === undefined ? undefined : iso(local)

  const minutes = ((local ?? gmt) - gmt) / 60_000
  if (local === undefined || minutes === 0 || minutes % 15 !== 0 || Math.abs(minutes) > 14 * 60) {
    return `${iso(gmt)}Z`
  }
  return `${iso(local)}${minutes < 0 ? '-' : '+'}${iso(Math.abs(local - gmt)).slice(11, 16)}`
}

const iso = (time: number) => new Date(time).toISOString().slice(0, 19)

function clockTime(text: string): number | undefined {
  try {
    return Temporal.PlainDateTime.from(text).toZonedDateTime('UTC').epochMilliseconds
  } catch {
    return undefined // Absent, or `0000-00-00 00:00:00`.
  }
}

/** Of the zones that keep the same time, these are the names that most people know. */
const familiarZones = `UTC America/New_York America/Chicago America/Denver America/Phoenix
  America/Los_Angeles America/Sao_Paulo Europe/London Europe/Berlin Europe/Athens Europe/Moscow
  Asia/Kolkata Asia/Bangkok Asia/Shanghai Asia/Tokyo Australia/Sydney Pacific/Auckland`.split(/\s+/)

/** The export names no zone. This one explains the offsets of the most dates, and over half. */
export function likeliestZone(dates: string[]): string | undefined {
  const zoned = dates.filter((date) => date.length > 19).sort()
  const step = Math.ceil(zoned.length / 60)
  const sample = zoned
    .filter((_, index) => index % step === 0)
    .map((date) => ({
      instant: Temporal.Instant.from(date),
      offset: date.slice(19).replace('Z', '+00:00'),
    }))

  let best: string | undefined
  let bestFit = sample.length / 2
  for (const zone of [...familiarZones, ...Intl.supportedValuesOf('timeZone')]) {
    if (bestFit === sample.length) break
    const fit = sample.filter(
      ({ instant, offset }) => instant.toZonedDateTimeISO(zone).offset === offset,
    ).length
    if (fit > bestFit) [best, bestFit] = [zone, fit]
  }
  return best
}
