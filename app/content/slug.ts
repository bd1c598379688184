import { digest } from './digest.ts'

// Four bytes a character at most, which keeps a slug well inside an index row and a URL.
const longestSlug = 160

/** A row that has given up its slug holds this mark and its id, which no real slug can be. */
export const vacatedMark = '~'

/**
 * A post's or tag's name in a URL. Letters of every script stay, and the result is never empty.
 *
 * @example slugify('C++ & Rust 1.87') // 'cpp-rust-1.87'
 */
export function slugify(name: string): string {
  const words = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\p{L})\+\+/gu, 'pp')
    .replace(/(?<=\p{L})\+(?![\p{L}\p{N}])/gu, '-plus')
    .replace(/(?<=\p{L})#(?![\p{L}\p{N}])/gu, '-sharp')
    .replace(/(?<=^|\s)\.(?=\p{L})/gu, 'dot')
    .replace(/['’]|\p{Variation_Selector}/gu, '')
  const parts = words.match(/[\p{L}\p{N}\p{M}]+(?:(?:_|\.(?=\d))[\p{L}\p{N}\p{M}]+)*/gu)
  const slug = (parts ?? words.match(/\p{So}+/gu))?.join('-') ?? digest(name).slice(0, 8)
  return slug.length > longestSlug ? [...slug].slice(0, longestSlug).join('') : slug
}

/** A tag or an author. */
export type Label = { slug: string; name: string }

/** One label for each slug, under the first spelling given. */
export function toLabels(names: string[]): Label[] {
  const labels = new Map<string, Label>()
  for (const name of names) {
    const slug = slugify(name)
    if (!labels.has(slug)) labels.set(slug, { slug, name })
  }
  return [...labels.values()]
}
