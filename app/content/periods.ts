/** What the audience page can look back over. Each ends today. */
export const periods = {
  week: { label: '7 days', days: 7 },
  month: { label: '30 days', days: 30 },
  quarter: { label: '90 days', days: 90 },
  year: { label: '12 months', days: 365 },
  all: { label: 'All time', days: Number.POSITIVE_INFINITY },
}

export type Period = keyof typeof periods

export const periodNamed = (name: unknown): Period =>
  typeof name === 'string' && Object.hasOwn(periods, name) ? (name as Period) : 'month'
