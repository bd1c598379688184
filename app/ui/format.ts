import type { PublicSite } from '#app/posts/types.ts'

// Making an Intl formatter costs more than rendering a page, so each one is made once.
const dateFormats = new Map<string, Intl.DateTimeFormat>()

function dateFormat(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options)
  const format = dateFormats.get(key) ?? new Intl.DateTimeFormat(language, options)
  dateFormats.set(key, format)
  return format
}

/**
 * The dates in the document as it came. Reusing them spares a phone the start of Intl, which is
 * slow, and whose wording may not be the server's.
 */
const serverDates = new Map<string, string>()
if (!import.meta.env.SSR) {
  for (const time of document.querySelectorAll<HTMLTimeElement>('time:not(.prose *)')) {
    serverDates.set(time.dateTime, time.textContent)
  }
}

const longFormats = new WeakMap<PublicSite, Intl.DateTimeFormat>()

export function formatDate(site: PublicSite, instant: string): string {
  const served = serverDates.get(instant)
  if (served !== undefined) return served
  if (!longFormats.has(site)) {
    longFormats.set(site, dateFormat(site.language, { dateStyle: 'long', timeZone: site.timezone }))
  }
  return (longFormats.get(site) as Intl.DateTimeFormat).format(Date.parse(instant))
}

/** "March 2026", or "Mar" without a year. Lists go by Gregorian months in any language. */
export function formatMonth(site: PublicSite, month: number, year?: number): string {
  const parts = year ? ({ month: 'long', year: 'numeric' } as const) : ({ month: 'short' } as const)
  const format = dateFormat(site.language, { ...parts, calendar: 'gregory', timeZone: 'UTC' })
  return format.format(new Date(0).setUTCFullYear(year ?? 2000, month - 1))
}

export const formatNumber = (count: number): string =>
  String(count).replace(/\B(?=(\d{3})+$)/g, ',')

/** "1 post", "1,200 posts". */
export const countOf = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`

/** "11–20 of 750". */
export const formatRange = (from: number, to: number, total: number): string =>
  `${formatNumber(from)}–${formatNumber(to)} of ${formatNumber(total)}`
