import { redirectPath } from '#app/content/redirect-path.ts'
import { type Fields, textsOf } from './fields.ts'

const longestPath = 600

/** The old URLs that the author lists for a post, as typed. */
export const listedUrls = (fields: Fields): string[] =>
  fields
    .all('aliases', 'alias', 'redirect_from')
    .flatMap((value) => textsOf(typeof value === 'string' ? value.split(/,\s*|\n/) : value))

/** Each once, as `redirects` stores them. */
export function redirectPaths(urls: string[]): string[] {
  const paths = new Set(urls.map(redirectPath))
  return [...paths].filter(
    (path) => path !== '/' && path.length <= longestPath && !path.includes('\0'),
  )
}
