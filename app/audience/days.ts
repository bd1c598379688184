// Days are numbered from 1970. A post's views are summed in runs of 1, 4, 16 and 64 days and over
// all time, so a year's top posts come from at most 15 rows a post and not from 365.

const DAY_MS = 86_400_000

export const ALL_TIME = 4 ** 8

export const SPANS = [ALL_TIME, 64, 16, 4, 1]

/** A run's `start` is a multiple of its `span`. */
export type Run = { span: number; start: number }

export const today = (timezone: string): number =>
  Date.parse(Temporal.Now.plainDateISO(timezone).toString()) / DAY_MS

/** "2026-12-21". */
export const dateOf = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10)

/** The fewest runs that hold each day from `first` to `last` once. They may end after `last`. */
export function runsFrom(first: number, last: number): Run[] {
  if (first > last) return []
  const span = SPANS.find((each) => first % each === 0) ?? 1
  return [{ span, start: first }, ...runsFrom(first + span, last)]
}
