import { stringify } from 'yaml'
import { defaultSite } from '#app/content/stored-shapes.ts'
import type { SiteSource } from './render-site.ts'

const keys = [
  'title',
  'description',
  'author',
  'language',
  'timezone',
  'pageSize',
  'links',
] as const

type StoredSite = Record<(typeof keys)[number] | 'source', unknown>

/** The text of a stored site's `site.yml`. One that had none gets a text that says what it is. */
export function settingsText(site: StoredSite): string {
  const said = keys.filter((key) => key === 'title' || !Bun.deepEquals(site[key], defaultSite[key]))
  return (
    (site.source as SiteSource | null)?.text ??
    stringify(Object.fromEntries(said.map((key) => [key, site[key]])))
  )
}
