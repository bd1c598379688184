import type { Folder } from '../folder/folder.ts'
import { astro } from './astro.ts'
import { docusaurus } from './docusaurus.ts'
import { eleventy } from './eleventy.ts'
import type { Generator, Layout } from './generator.ts'
import { hexo } from './hexo.ts'
import { hugo } from './hugo.ts'
import { jekyll } from './jekyll.ts'
import { plain } from './plain.ts'
import { zola } from './zola.ts'

/** Where two share the name of their config, the one that is harder to mistake comes first. */
export const generators = {
  docusaurus,
  astro,
  eleventy,
  zola,
  hugo,
  hexo,
  jekyll,
} satisfies Record<string, Generator>

export function detectLayout(folder: Folder): Layout {
  for (const [generator, recognise] of Object.entries(generators)) {
    const layout = recognise(folder)
    if (layout) return { ...layout, generator }
  }
  return plain(folder)
}
