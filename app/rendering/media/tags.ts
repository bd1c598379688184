import { unescapeHtml } from '#app/content/html-text.ts'
import type { Asset } from './assets.ts'

type Attributes = Map<string, string>

/** The widest that the page shows a picture. */
const column = 720

/** Of an opening tag in sanitised HTML. */
export function attributesOf(tag: string): Attributes {
  const pairs = tag.matchAll(/ ([\w-]+)(?:="([^"]*)")?/g)
  return new Map(Array.from(pairs, ([, key = '', value = '']) => [key, unescapeHtml(value)]))
}

export function openingTag(name: string, attributes: Attributes): string {
  const pairs = Array.from(attributes, ([key, value]) => ` ${key}="${Bun.escapeHTML(value)}"`)
  return `<${name}${pairs.join('')}>`
}

export function missingImage(attributes: Attributes): string {
  return `<span class="missing-image">${Bun.escapeHTML(attributes.get('alt') || 'Image')}</span>`
}

/** For a picture that the reader has to download to see. */
export function pictureLink(attributes: Attributes): string {
  const src = attributes.get('src') ?? ''
  const text = attributes.get('alt') || (src.split('/').at(-1) ?? '')
  return `<a class="missing-image" href="${Bun.escapeHTML(src)}" download>${Bun.escapeHTML(text)}</a>`
}

/** A width or height that the author chose stays, and the other follows from it. */
export function addSizes(attributes: Attributes, { width, height, srcset }: Partial<Asset>): void {
  if (!width || !height) return
  const chosen = (key: string) => Number(attributes.get(key)?.replace(/px$/, ''))
  const scale = chosen('width') / width || chosen('height') / height || 1
  const shown = Math.round(width * scale)
  attributes.set('width', String(shown)).set('height', String(Math.round(height * scale)))
  if (!srcset) return
  const widest = Math.min(shown, column)
  attributes.set('srcset', srcset).set('sizes', `(max-width: ${widest}px) 100vw, ${widest}px`)
}
