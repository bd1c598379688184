import type { Fields } from '#app/rendering/front-matter/fields.ts'
import type { FileName } from '#app/rendering/front-matter/file-name.ts'
import type { Spelling } from './url-spellings.ts'
import type { Token } from './url-tokens.ts'

/** How a generator made a post's URL. */
export type UrlScheme = {
  /** Permalinks such as `/:year/:title`. */
  patterns(file: FileName): string[]
  /** The same for standalone pages, where they were not simply at their paths. */
  pagePatterns?(file: FileName): string[]
  /** The usual spelling of a name, and then those that a setting can choose. */
  spellings: Spelling[]
  /** The tokens that mean something else to this generator than to most. */
  tokens?: Record<string, Token>
  /** Finds a token's name, and perhaps a range of its steps. */
  tokenSyntax?: RegExp
  /** The values of tokens that a post does not give. */
  fallbacks?: Fields
  /** Other ways in which a file's name may have been read. */
  alsoNamed?(file: FileName): FileName[]
  /** Other addresses that answered for a URL. */
  alsoAt?(url: string): string[]
  /** An alias without a leading slash stands beside the post. */
  hasRelativeAliases?: boolean
  /** Where the old site stood on its host, as `/blog`, if not at the top. */
  basePath?: string
  /** Given where each language but the main one had a root of its own, such as `/fr`. */
  languages?: {
    /** The site's language, if not given. */
    main?: string
    isMainRooted?: boolean
    folders?: [code: string, folder: string | undefined][]
  }
}

export const byPath = '/:folders/:slugorfilename'
/** With the folders that generators keep out of their URLs, such as `pages`. */
export const byWholePath = '/:path/:slugorfilename'
export const byDate = '/:year/:month/:day/:title'

/** The first path among some URLs of a site. */
export const basePathOf = (...urls: (string | undefined)[]): string | undefined =>
  urls.map((url) => URL.parse(url ?? '', 'https://old/')?.pathname.replace(/\/$/, '')).find(Boolean)

/** The base path that a config written in code gives as plain text. */
export const basePathIn = (script: string): string | undefined =>
  basePathOf(/\b(?:base|baseUrl|pathPrefix)\s*:\s*['"](\/.*?)['"]/.exec(script)?.[1])
