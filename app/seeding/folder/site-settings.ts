import { languageTag } from '#app/content/language-tag.ts'
import { limits } from '#app/content/limits.ts'
import { defaultSite, type Site, type SiteLink } from '#app/content/stored-shapes.ts'
import { timeZoneNamed } from '#app/content/time-zone.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { Fields, keyName } from '#app/rendering/front-matter/fields.ts'
import { withHashes } from '#app/rendering/front-matter/hashes.ts'
import { isData } from '#app/rendering/front-matter/parse.ts'
import { collectWarnings, type FileWarning } from '#app/rendering/warning.ts'
import type { Layout } from '../generators/generator.ts'
import { type Folder, readText } from './folder.ts'
import { readSettingsFile, settingsError } from './settings-file.ts'

type SiteSettings = { site: Site; demo: number; warnings: FileWarning[] }

const keys = ['title', 'description', 'author', 'language', 'timezone', 'pageSize', 'links', 'demo']
const largestPage = 100

/** What `site.yml` says, else the generator's config, else Folio's defaults. */
export function readSiteSettings(folder: Folder, layout: Layout): SiteSettings {
  const inherited = fromGenerator(layout.config)
  const file = folder.file('site.yml') ?? folder.file('site.yaml')
  if (!file) return { site: inherited, demo: 0, warnings: [] }

  const [doubts, warn] = collectWarnings()
  const { data } = readSettingsFile(file)
  const typed = readText(file)
  const fields = new Fields(withHashes(data, typed, warn), typed)
  const known = new Set(keys.map(keyName))
  const warnings = fields.keys
    .filter((key) => !known.has(keyName(key)))
    .map((key) => `"${key}" is none of ${keys.join(', ')}`)
    .map((detail): FileWarning => ({ kind: 'setting', source: file.path, detail }))
    .concat(doubts.map((doubt) => ({ ...doubt, source: file.path })))
  try {
    const demo = setting(fields, 'demo', ...wholeNumber(0, limits.generatedPosts)) ?? 0
    return { site: fromSiteFile(fields, inherited), demo, warnings }
  } catch (error) {
    throw error instanceof FileFault ? settingsError(file, error) : error
  }
}

function fromGenerator(config: Fields): Site {
  const language = config.text('languageCode', 'defaultContentLanguage', 'default_language', 'lang')
  return {
    ...defaultSite,
    title: config.text('title') ?? defaultSite.title,
    description: config.text('description', 'subtitle') ?? defaultSite.description,
    author: config.list('author')[0] ?? null,
    language: languageTag(language ?? config.list('language', 'locale')[0]) ?? defaultSite.language,
    timezone: timeZoneNamed(config.text('timezone')) ?? defaultSite.timezone,
  }
}

function fromSiteFile(fields: Fields, site: Site): Site {
  const text = (key: string) => setting(fields, key, 'text', (value) => value)
  return {
    title: text('title') ?? site.title,
    description: text('description') ?? site.description,
    author: text('author') ?? site.author,
    language:
      setting(fields, 'language', 'a code such as en or pt-BR', languageTag) ?? site.language,
    timezone:
      setting(fields, 'timezone', 'a name such as Europe/Paris', timeZoneNamed) ?? site.timezone,
    pageSize: setting(fields, 'pageSize', ...wholeNumber(1, largestPage)) ?? site.pageSize,
    links: readLinks(fields),
  }
}

function setting<Value>(
  fields: Fields,
  key: string,
  expected: string,
  read: (text: string) => Value | undefined,
): Value | undefined {
  if (!fields.has(key)) return undefined
  const text = fields.text(key)
  const value = text === undefined ? undefined : read(text)
  if (value !== undefined) return value
  throw fields.fault(key, `${key} must be ${expected}, not ${JSON.stringify(fields.get(key))}.`)
}

function wholeNumber(least: number, most: number) {
  const read = (text: string) => {
    const number = /^\+?\d+(?:_\d{3})*(?:\.0)?$/.test(text) ? Number(text.replaceAll('_', '')) : -1
    return number >= least && number <= most ? number : undefined
  }
  return [`a whole number from ${least} to ${most}`, read] as const
}

/** A list of `label` and `url`, or a map from the one to the other. */
function readLinks(fields: Fields): SiteLink[] {
  const fault = () =>
    fields.fault(
      'links',
      'Each of links needs a label, and a url that begins with https:, mailto: or /.',
    )
  if (!fields.has('links')) return []
  if (![fields.get('links')].flat().every(isData)) throw fault()

  const links = fields.records('links').flatMap((item) => {
    if (!item.has('url')) return item.keys.map((label) => ({ label, url: item.text(label) }))
    return { label: item.text('label', 'title', 'name', 'text'), url: item.text('url') }
  })
  return links.map(({ label, url }) => {
    if (!label || !url || !/^(?:https?:\/\/|mailto:|tel:|\/)/i.test(url)) throw fault()
    return { label, url }
  })
}
