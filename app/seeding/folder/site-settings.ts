import { languageTag } from '#app/content/language-tag.ts'
import type { Site } from '#app/content/stored-shapes.ts'
import { timeZoneNamed } from '#app/content/time-zone.ts'
import { FileFault } from '#app/rendering/file-fault.ts'
import { inlineText } from '#app/rendering/markdown/inline-text.ts'
import type { Links } from '#app/rendering/media/target.ts'
import { readSite } from '#app/rendering/site/read-site.ts'
import type { SiteSource } from '#app/rendering/site/render-site.ts'
import type { FileWarning } from '#app/rendering/warning.ts'
import { readSiteNote } from '../exported/notes.ts'
import type { Layout } from '../generators/generator.ts'
import { type Entry, type Folder, readText } from './folder.ts'
import { generatorMenu } from './generator-menu.ts'
import { settingsError } from './settings-file.ts'

export type SiteSettings = {
  /** Without its files, which `applySite` adds. */
  site: Site
  siteSource: SiteSource
  /** Where the editor keeps the settings, the files that they name. */
  keptFiles?: Links
  /** Nothing names the site, so it goes by Folio's name. */
  isUntitled: boolean
  demo: number
  warnings: FileWarning[]
}

const places = {
  site: ['site.yml', 'site.yaml'],
  authors: ['blog/authors.yml', 'authors.yml', '_data/authors.yml'],
  tags: ['blog/tags.yml', 'tags.yml'],
}

export const siteFile = (folder: Folder, kind: keyof typeof places): Entry | undefined =>
  places[kind].map((path) => folder.file(path)).find(Boolean)

/** What `site.yml` says, else the generator's config, else Folio's defaults. */
export function readSiteSettings(folder: Folder, layout: Layout): SiteSettings {
  const file = siteFile(folder, 'site')
  const fallback = { ...readSiteNote(folder)?.fallback, ...fromGenerator(folder, layout) }
  try {
    const text = file ? readText(file) : null
    const { site, demo, hasTitle, warnings } = readSite(text ?? '', fallback)
    const all = warnings.map((warning) => ({ ...warning, source: file?.path ?? '' }))
    const authorsText = textOf(siteFile(folder, 'authors'), all)
    const tagsText = textOf(siteFile(folder, 'tags'), all)
    return {
      site,
      siteSource: { text, fallback, authorsText, tagsText },
      isUntitled: !hasTitle && !fallback.title,
      demo,
      warnings: all,
    }
  } catch (error) {
    throw file && error instanceof FileFault ? settingsError(file, error) : error
  }
}

/** The site can do without a theme's file that cannot be opened. */
function textOf(file: Entry | undefined, warnings: FileWarning[]): string | null {
  if (!file) return null
  try {
    return readText(file)
  } catch (error) {
    if (!(error instanceof FileFault)) throw error
    warnings.push({ kind: 'setting', source: file.path, detail: error.message })
    return null
  }
}

function fromGenerator(folder: Folder, layout: Layout): Partial<Site> {
  const { config } = layout
  const language = config.text('languageCode', 'defaultContentLanguage', 'default_language', 'lang')
  const title = config.text('title')
  const description = config.text('description', 'subtitle')
  const found = {
    // al-folio's word for a site that goes by its author's name.
    title: title === 'blank' ? config.all('first_name', 'last_name').join(' ') || undefined : title,
    description: description?.includes('](') ? inlineText(description) : description,
    author: config.list('author')[0],
    language: languageTag(language ?? config.list('language', 'locale')[0]),
    timezone: timeZoneNamed(config.text('timezone')),
    menu: generatorMenu(folder, layout),
  }
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined))
}
