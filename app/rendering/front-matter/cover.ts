import type { Cover } from '#app/content/stored-shapes.ts'
import { Fields } from './fields.ts'
import { isData } from './parse.ts'

export const coverKeys = [
  'cover',
  'coverImage',
  'heroImage',
  'featuredImage',
  'featureImage',
  'image',
  'images',
  'thumbnail',
  'banner',
  'ogImage',
  'photos',
  'header',
]
export const altKeys = ['cover_alt', 'image_alt', 'heroImageAlt', 'featured_image_alt', 'alt']
export const sourceKeys = ['src', 'image', 'path', 'url', 'feature', 'overlay_image', 'teaser']

/** The first picture that the front matter names, as a path or as a record that holds one. */
export function readCover(fields: Fields): Cover | undefined {
  for (const value of fields.all(...coverKeys).flat()) {
    const cover = new Fields(isData(value) ? value : { src: value })
    // Obsidian and Pelican mark a path as they do in the text.
    const src = cover
      .text(...sourceKeys)
      ?.replace(/^!?\[\[|(?:\|.*)?\]\]$|^\{(?:static|attach)\}/g, '')
    // Themes also use these keys for switches, such as `cover: false`.
    if (!src || !/[./]/.test(src)) continue
    return { src, alt: cover.text('alt') ?? fields.text(...altKeys) ?? '' }
  }
  return undefined
}
