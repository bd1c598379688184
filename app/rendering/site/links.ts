import type { SiteLink } from '#app/content/stored-shapes.ts'
import type { Fields } from '../front-matter/fields.ts'

/** No such URL can run script. */
export const isSafeUrl = (url: string): boolean => /^(?:https?:\/\/|mailto:|tel:|\/)/i.test(url)

const urlKeys = ['url', 'pageRef', 'href', 'link', 'path']

/** Records of `label` and `url`, or maps from the one to the other. */
export const linksIn = (records: Fields[]): Partial<SiteLink>[] =>
  records.flatMap((item) => {
    const label = item.text('label', 'name', 'title', 'text')
    const url = item.text(...urlKeys)
    const isRecord = item.has('url') || item.has('label') || (label && url)
    return isRecord ? { label, url } : item.keys.map((label) => ({ label, url: item.text(label) }))
  })
