import { slug as githubSlug } from 'github-slugger'
import type { Layout } from '../folder/layout.ts'

/** How a generator writes a name in a URL. Letter case does not count in an old URL. */
export type Spelling = (name: string) => string

const asTyped: Spelling = (name) => name.replace(/[%?#]/g, encodeURIComponent)

const hugo: Spelling = (name) =>
  name
    .trim()
    .replace(/[^\p{L}\p{N}\p{M}\s._/+~@#-]/gu, '')
    .replaceAll('#', '%23')
    .replace(/-\s+|\s+-?\s*/g, '-')

const dashed = (unwanted: RegExp) => (name: string) =>
  name.replace(unwanted, '-').replace(/^-|-$/g, '')

export const wordsOnly: Spelling = dashed(/[^\p{L}\p{N}\p{M}]+/gu)
const jekyll: Spelling = dashed(/[^\p{L}\p{N}\p{M}._~!$&'()+,;=@]+/gu)

const withoutAccents: Spelling = (name) => name.normalize('NFKD').replace(/\p{M}/gu, '')
const latin = new Map(
  Object.entries({ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' }),
)
export const ascii: Spelling = (name) =>
  wordsOnly(withoutAccents(name.toLowerCase()).replace(/./g, (one) => latin.get(one) ?? one))

/** The generator's usual spelling, and then those that a setting can choose. */
export function spellings({ generator, config }: Layout): Spelling[] {
  switch (generator) {
    case 'hugo':
      return [config.text('removePathAccents') === 'true' ? (n) => hugo(withoutAccents(n)) : hugo]
    case 'jekyll':
      return [jekyll]
    case 'zola':
      return [ascii, asTyped, hugo]
    case 'astro':
      return [(name) => name.replace(/[^/]+/g, (step) => githubSlug(step)), asTyped]
    case undefined:
      return [hugo, asTyped, ascii]
    default:
      return [asTyped, hugo]
  }
}
