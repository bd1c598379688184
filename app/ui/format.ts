import type { PublicSite } from '#app/posts/public-site.ts'

const styles = {
  day: { dateStyle: 'long' },
  month: { month: 'long', year: 'numeric', calendar: 'gregory' },
  shortMonth: { month: 'short', calendar: 'gregory' },
} as const

// Making an Intl formatter costs more than rendering a page, so each one is made once.
const dateFormats = new Map<string, Intl.DateTimeFormat>()

function dateFormat(language: string, style: keyof typeof styles, timeZone: string) {
  const key = `${language} ${style} ${timeZone}`
  const format =
    dateFormats.get(key) ?? new Intl.DateTimeFormat(language, { ...styles[style], timeZone })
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

export const formatDate = (site: PublicSite, instant: string): string =>
  serverDates.get(instant) ??
  dateFormat(site.language, 'day', site.timezone).format(Date.parse(instant))

/** "March 2026", or "Mar" without a year. Lists go by Gregorian months in any language. */
export function formatMonth(site: PublicSite, month: number, year?: number): string {
  const format = dateFormat(site.language, year ? 'month' : 'shortMonth', 'UTC')
  return format.format(new Date(0).setUTCFullYear(year ?? 2000, month - 1))
}
