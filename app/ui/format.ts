import type { PublicSite } from '#app/posts/types.ts'

// Making an Intl formatter costs more than rendering a page, so each one is made once.
const dateFormats = new Map<string, Intl.DateTimeFormat>()

function dateFormat(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = language + JSON.stringify(options)
  const format = dateFormats.get(key) ?? new Intl.DateTimeFormat(language, options)
  dateFormats.set(key, format)
  return format
}

export const formatDate = (site: PublicSite, instant: string): string =>
  dateFormat(site.language, { dateStyle: 'long', timeZone: site.timezone }).format(
    new Date(instant),
  )

/** "March 2026", or "Mar" without a year. Lists go by Gregorian months in any language. */
export function formatMonth(site: PublicSite, month: number, year?: number): string {
  const parts = year ? ({ month: 'long', year: 'numeric' } as const) : ({ month: 'short' } as const)
  const format = dateFormat(site.language, { ...parts, calendar: 'gregory', timeZone: 'UTC' })
  return format.format(new Date(0).setUTCFullYear(year ?? 2000, month - 1))
}

/** Not by Intl, whose first use would hold up a phone while the page starts. */
export const formatNumber = (count: number): string =>
  String(count).replace(/\B(?=(\d{3})+$)/g, ',')

/** "1 post", "1,200 posts". */
export const countOf = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`

/** "11–20 of 750". */
export const formatRange = (from: number, to: number, total: number): string =>
  `${formatNumber(from)}–${formatNumber(to)} of ${formatNumber(total)}`
