import type { PostSummary } from '#app/posts/types.ts'

type Direction = 'ltr' | 'rtl'

const RTL_LANGUAGE = /^(ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)\b(?!-latn)|-(arab|hebr)\b/i
/** Hebrew, Arabic, Syriac, Thaana and their neighbours. */
const RTL_LETTERS = /[\u0590-\u08ff]/g

export const directionOf = (language: string): Direction =>
  RTL_LANGUAGE.test(language) ? 'rtl' : 'ltr'

/** A post's `lang` and `dir`. Without a language, its text can still show that it runs leftward. */
export function languageOf(post: PostSummary): { lang?: string; dir?: Direction } {
  if (post.language) return { lang: post.language, dir: directionOf(post.language) }
  const text = post.title + post.excerpt
  const leftward = text.match(RTL_LETTERS)?.length ?? 0
  return leftward > text.length / 3 ? { dir: 'rtl' } : {}
}
