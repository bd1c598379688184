/** "3 Mar 2026, 09:30", in the browser's zone unless another is named. The admin is in English. */
export const formatMoment = (instant: string | number, timeZone?: string): string =>
  new Date(instant).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone })

export const formatDay = (instant: number, timeZone: string): string =>
  new Date(instant).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone })

export const ownZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone

export const statusNames = {
  draft: 'Draft',
  scheduled: 'Scheduled',
  published: 'Published',
  bin: 'In the bin',
}
