/** How a generator writes a name in a URL. Letter case does not count in an old URL. */
export type Spelling = (name: string) => string

export const asTyped: Spelling = (name) => name.replace(/[%?#]/g, encodeURIComponent)

/** Spaces become dashes, and most other punctuation goes. */
export const urlized: Spelling = (name) =>
  name
    .trim()
    .replace(/[^\p{L}\p{N}\p{M}\s._/+~@#-]/gu, '')
    .replaceAll('#', '%23')
    .replace(/-\s+|\s+-?\s*/g, '-')

export const dashed =
  (unwanted: RegExp): Spelling =>
  (name) =>
    name.replace(unwanted, '-').replace(/^-|-$/g, '')

export const wordsOnly: Spelling = dashed(/[^\p{L}\p{N}\p{M}]+/gu)

export const withoutAccents: Spelling = (name) => name.normalize('NFKD').replace(/\p{M}/gu, '')

const latin = new Map(
  Object.entries({ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i' }),
)
export const ascii: Spelling = (name) =>
  wordsOnly(withoutAccents(name.toLowerCase()).replace(/./g, (one) => latin.get(one) ?? one))
