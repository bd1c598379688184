import type { Profiles, Site } from '#app/content/stored-shapes.ts'
import { FileFault } from '../file-fault.ts'
import type { Links, NamedFile } from '../media/target.ts'
import type { FileWarning, Warn } from '../warning.ts'
import { readProfiles } from './profiles.ts'
import { readSite } from './read-site.ts'
import { SiteFile } from './site-file.ts'
import { SiteMedia, type SiteTools, type StyleSheet } from './site-media.ts'

/** All that a site is made from, besides its files. A text is null where there was no such file. */
export type SiteSource = {
  /** The exact text of `site.yml`. */
  text: string | null
  /** What the generator's config gave, for where the text is silent. */
  fallback: Partial<Site>
  authorsText: string | null
  tagsText: string | null
}

export type RenderedSite = {
  site: Site
  profiles: Profiles
  source: SiteSource
  /** What each file reference stood for. A style sheet's own are given from the folder's top. */
  files: Links
  /** The stored files that the site uses, the `sheets` among them. */
  assets: string[]
  sheets: StyleSheet[]
  /** Of the files. `readSite` gives those of the text. */
  warnings: FileWarning[]
}

/** Texts to a site, in a folder or away from one. A `FileFault` names its line in `site.yml`. */
export async function renderSite<File extends NamedFile>(
  source: SiteSource,
  tools: SiteTools<File>,
): Promise<RenderedSite> {
  const warnings: FileWarning[] = []
  const warnOf =
    (source: string): Warn =>
    (kind, detail) =>
      warnings.push({ kind, detail, source })
  const media = new SiteMedia(tools)
  const picture = (reference: string) => media.picture(reference)
  const file = new SiteFile(source.text ?? '')

  async function named<Value>(key: string, open: (reference: string) => Promise<Value>) {
    const reference = file.setting(key, ['the name of a file', (text) => text])
    try {
      return reference === undefined ? null : await open(reference)
    } catch (error) {
      if (!(error instanceof FileFault)) throw error
      throw file.fault(key, `${key} cannot be ${reference}. ${error.message}`)
    }
  }

  const site = {
    ...readSite(source.text ?? '', source.fallback).site,
    logo: await named('logo', picture),
    icon: await named('icon', picture),
    css: await named('css', (reference) => media.styleSheet(reference, warnOf('site.yml'))),
  }
  const profiles = {
    author: await readProfiles(source.authorsText ?? '', 'name', picture, warnOf('authors.yml')),
    tag: await readProfiles(source.tagsText ?? '', 'label', picture, warnOf('tags.yml')),
  }
  const { links: files, assets, sheets } = media
  return { site, profiles, source, files, assets: [...assets], sheets, warnings }
}
