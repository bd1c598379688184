import { directionOf } from '#app/content/languages/direction.ts'
import type { PostSummary } from '#app/posts/types.ts'

/** Hebrew, Arabic, Syriac, Thaana and their neighbours. */
const RTL_WORDS = /[\u0590-\u08ff]+/g

const rtlLength = (text: string) => text.match(RTL_WORDS)?.join('').length ?? 0

/**
 * A post's `lang` and `dir`. Its text has the last word on direction, since many a post names no
 * language, and many a one waits untranslated in the folder of another.
 */
export function languageOf(post: PostSummary & { html?: string }, siteLanguage: string) {
  const lang = post.language ?? undefined
  const { title, excerpt, html = '' } = post
  const rtl = rtlLength(title) + rtlLength(excerpt)
  const isRtl =
    directionOf(lang ?? siteLanguage) === 'rtl'
      ? rtl > 0 || html.search(RTL_WORDS) >= 0 || !/\p{L}/u.test(title + excerpt)
      : rtl > (title.length + excerpt.length) / 3
  return { lang, dir: isRtl ? 'rtl' : 'ltr' }
}
