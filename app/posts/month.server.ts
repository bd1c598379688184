/** The instant at which a month of the site's calendar begins. Month 13 is the next January. */
export function monthStart(year: number, month: number, timezone: string): Date {
  const first = new Temporal.PlainDate(year, 1, 1).add({ months: month - 1 })
  return new Date(first.toZonedDateTime(timezone).epochMilliseconds)
}
