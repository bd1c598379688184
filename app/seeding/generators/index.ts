import type { Folder } from '../folder/folder.ts'
import { astro } from './astro.ts'
import { docusaurus } from './docusaurus.ts'
import { eleventy } from './eleventy.ts'
import { gatsby } from './gatsby.ts'
import type { Generator, Layout } from './generator.ts'
import { hexo } from './hexo.ts'
import { hugo } from './hugo.ts'
import { jekyll } from './jekyll.ts'
import { next } from './next.ts'
import { notion } from './notion.ts'
import { obsidian, writtenInVault } from './obsidian.ts'
import { pelican } from './pelican.ts'
import { plain } from './plain.ts'
import { quartz } from './quartz.ts'
import { zola } from './zola.ts'

/** Where two share the name of their config, the one that is harder to mistake comes first. */
export const generators = {
  quartz,
  pelican,
  docusaurus,
  astro,
  eleventy,
  gatsby,
  next,
  zola,
  hugo,
  hexo,
  jekyll,
  obsidian,
  notion,
} satisfies Record<string, Generator>

export function detectLayout(folder: Folder): Layout {
  for (const [generator, recognise] of Object.entries(generators)) {
    const layout = recognise(folder)
    if (layout) return { ...writtenInVault(layout, folder), generator }
  }
  return plain(folder)
}
