import type { SiteLink } from '#app/content/stored-shapes.ts'
import { FolioError } from '#app/folio-error.ts'
import { Fields } from '#app/rendering/front-matter/fields.ts'
import { parseData } from '#app/rendering/front-matter/parse.ts'
import { isSafeUrl, linksIn } from '#app/rendering/site/links.ts'
import type { Layout } from '../generators/generator.ts'
import { type Folder, readText } from './folder.ts'
import { configFile, readSettingsFile } from './settings-file.ts'

/** A whole site's own menu, from wherever its generator and the common themes keep one. */
export function generatorMenu(folder: Folder, layout: Layout): SiteLink[] | undefined {
  if (!layout.generator) return undefined
  const { config, urls } = layout
  const language = config.text('defaultContentLanguage') ?? 'en'
  const sources = [
    config,
    config.record('languages').record(language),
    config.record('theme_config'),
    ...themeFiles(folder, config, language),
  ]
  return sources
    .map((source) => linksIn(entriesIn(source)).flatMap((link) => usable(link, urls.basePath)))
    .find((menu) => menu.length > 0)
}

function entriesIn(source: Fields): Fields[] {
  const menus = source.records('menu', 'menus', 'main_menu', 'menu_items', 'navbar-links', 'nav')
  const main = menus.flatMap((menu) => menu.records('main', 'header'))
  const weight = (entry: Fields) => Number(entry.text('weight')) || Number.MAX_SAFE_INTEGER
  return (main.length > 0 ? main : menus)
    .filter((entry) => !entry.has('parent'))
    .toSorted((a, b) => weight(a) - weight(b))
}

/** A theme's file may have any shape, and one that cannot be read simply has no menu. */
function themeFiles(folder: Folder, config: Fields, language: string): Fields[] {
  const theme = config.text('theme')
  const hugo = ['menus', 'menu'].map((name) => `config/_default/${name}`)
  const menu = configFile(folder, ...hugo, ...hugo.map((name) => `${name}.${language}`))
  const data = configFile(folder, '_data/navigation', '_data/menu', '_data/nav')
  const hexo = configFile(folder, `_config.${theme}`, `themes/${theme}/_config`)
  const readers = [
    () => menu && new Fields({ menu: readSettingsFile(menu).data }),
    // The file may be a bare list, so it is read as the value of a key.
    () => data && new Fields(parseData(`menu:\n${indented(readText(data))}`, 'yaml')),
    () => hexo && readSettingsFile(hexo),
  ]
  return readers.flatMap((read) => {
    try {
      return read() ?? []
    } catch (error) {
      if (error instanceof FolioError) return []
      throw error
    }
  })
}

const indented = (yaml: string) => yaml.replace(/^---\s*$/gm, '').replace(/^/gm, '  ')

function usable({ label, url: typed }: Partial<SiteLink>, basePath = ''): SiteLink[] {
  // Hexo's themes put an icon after `||`, and Zola's begin with `$BASE_URL`.
  const given = typed?.replace(/\s*\|\|.*/, '').replace(/^\$BASE_URL\/?/, '/')
  if (!label || !given || given.startsWith('#')) return []
  const rooted = /^\/|:/.test(given) ? given : `/${given}`
  const base = `/${basePath}/`.replace(/\/+/g, '/')
  const url = rooted.startsWith(base) ? rooted.slice(base.length - 1) : rooted
  return isSafeUrl(url) ? [{ label, url }] : []
}
