import { timeZoneNamed } from '#app/content/time-zone.ts'
import type { Warn } from '../warning.ts'
import { parseDate, type WrittenDate } from './dates.ts'
import type { Fields } from './fields.ts'
import { dateInPath } from './file-name.ts'

// Hugo's `publishDate` outranks its `date`, and is the one that holds a post back.
export const publishedKeys = [
  'publishDate',
  'pubDate',
  'pubDatetime',
  'publishedAt',
  'publishedOn',
  'publishedDate',
  'datePublished',
  'date',
  'published',
  'created',
  'createdAt',
  'dateCreated',
]
const updatedKeys = [
  'updated',
  'updatedAt',
  'updatedDate',
  'lastmod',
  'modified',
  'modDatetime',
  'lastModified',
  'lastModifiedAt',
  'lastUpdated',
  'dateModified',
  'dateUpdated',
]
/** Eleventy's words for a file's own times, and the flags that `published` also holds. */
const notDates = /^(?:(?:git )?(?:last modified|created)|true|false|yes|no|on|off|[01yn])$/i

type PostDates = { published?: WrittenDate; updated?: number; expires?: number }

export function readDates(
  fields: Fields,
  dateInName: string | undefined,
  siteZone: string,
  warn: Warn,
): PostDates {
  const zone = timeZoneNamed(fields.text('timezone')) ?? siteZone

  const optional = (key: string, text: string | undefined) => {
    const date = text === undefined || notDates.test(text) ? undefined : parseDate(text, zone)
    if (!date || 'instant' in date) return date?.instant
    warn('date', `${key} "${text}" ${date.problem}`)
    return undefined
  }

  const published = () => {
    const inUrl = dateInPath(fields.text('path', 'permalink', 'url') ?? '')
    const fallback = [dateInName, inUrl]
      .flatMap((text) => (text ? parseDate(text, zone) : []))
      .find((date) => 'instant' in date)
    const key = publishedKeys.find(
      (name) => fields.has(name) && !notDates.test(fields.text(name) ?? ''),
    )
    if (!key) return fallback

    const text = fields.text(key) ?? JSON.stringify(fields.get(key))
    const date = parseDate(text, zone)
    if ('instant' in date) return date
    if (!fallback) throw fields.fault(key, `The date "${text}" ${date.problem}.`)
    warn('date', `"${text}" ${date.problem}; the date in its path is used`)
    return fallback
  }

  return {
    published: published(),
    updated: optional(
      'updated',
      fields.text(...updatedKeys) ?? fields.record('last_update').text('date'),
    ),
    expires: optional('expiryDate', fields.text('expiryDate', 'unpublishDate')),
  }
}
