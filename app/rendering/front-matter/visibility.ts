import type { Fields } from './fields.ts'
import type { Value } from './parse.ts'

const yes = /^(?:true|yes|y|on|1)$/i
const no = /^(?:false|no|n|off|0)$/i
const matches = (pattern: RegExp) => (value: Value) =>
  typeof value === 'string' && pattern.test(value.trim())

// Folio has no unlisted posts, and showing one in every list is the worse mistake.
const hiding = [
  'draft',
  'isDraft',
  'private',
  'hidden',
  'unlisted',
  'headless',
  'eleventyExcludeFromCollections',
]
const showing = [
  'published',
  'isPublished',
  'publish',
  'dgPublish',
  'public',
  'visible',
  'permalink',
  'render',
]
const hiddenStatus =
  /^(?:draft|private|hidden|pending|unlisted|unpublished|skip|trash|members|paid)$/i

/** Whether anything at all says that the post is not for the public. */
export function isDraft(fields: Fields, folders: string[]): boolean {
  rejectUnclear(fields, 'draft', (value) => matches(yes)(value) || matches(no)(value))
  rejectUnclear(fields, 'published', (value) =>
    [yes, no, /\d{4}/].some((kind) => matches(kind)(value)),
  )
  return (
    folders.some((name) => /^_?drafts$|^_draft$/i.test(name)) ||
    fields.all(...hiding).some(matches(yes)) ||
    fields.all(...showing).some(matches(no)) ||
    fields.all('status', 'visibility').some(matches(hiddenStatus)) ||
    fields
      .record('build')
      .all('render', 'list')
      .some(matches(/^(?:never|false)$/)) ||
    fields.has('password')
  )
}

export const saysYes = (fields: Fields, key: string): boolean => fields.all(key).some(matches(yes))

function rejectUnclear(fields: Fields, key: string, isClear: (value: Value) => boolean): void {
  const unclear = fields.all(key).find((value) => !isClear(value))
  if (unclear === undefined) return
  throw fields.fault(key, `${key} must be true or false, not ${JSON.stringify(unclear)}.`)
}
