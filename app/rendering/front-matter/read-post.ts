import { lineAt } from '#app/content/clean-text.ts'
import { languageTag } from '#app/content/language-tag.ts'
import { type Label, slugify, toLabels } from '#app/content/slug.ts'
import type { Site } from '#app/content/stored-shapes.ts'
import { type Dialect, plainDialect, syntaxOf } from '../dialect.ts'
import { inlineText } from '../markdown/inline-text.ts'
import type { Manuscript } from '../markdown/render.ts'
import { withoutComments } from '../notes/comments.ts'
import { collectWarnings, type Warn, type Warning } from '../warning.ts'
import { listedUrls, redirectPaths } from './aliases.ts'
import { readCover } from './cover.ts'
import type { WrittenDate } from './dates.ts'
import { Fields, keyName } from './fields.ts'
import { readFileName } from './file-name.ts'
import { withHashes } from './hashes.ts'
import { splitWithHeader } from './headers.ts'
import { namesIn, readAuthors } from './labels.ts'
import { isStandalone, type Place, pageSlug } from './pages.ts'
import type { Data } from './parse.ts'
import { readDates } from './post-dates.ts'
import { findTitle, shownTitle } from './title.ts'
import { isDraft, saysYes } from './visibility.ts'

/** What bears on a post besides its text. One that lies in no folder needs only the first two. */
export type Surroundings = {
  site: Pick<Site, 'author' | 'language' | 'timezone'> & Partial<Pick<Site, 'labels'>>
  /** It gives the slug, the date and the language where the front matter does not. */
  path: string
  /** The name of the folder that `path` starts from. */
  rootName?: string
  dialect?: Dialect
  /** The settings that templates know as `site`. */
  config?: Fields
  /** The front matter that the post has without saying so. */
  inherited?: Data
  /** The full names behind short ones. */
  names?: { authors: Fields; tags: Fields }
  /** The language of its folder. */
  language?: string
  /** Whether a text without a date is no post. */
  needsDate?: boolean
  place?: Place
  /** Whether its front matter may be lines of `key: value` with no fence. */
  hasHeader?: boolean
  /** In a site that publishes only the texts that ask for it, the key by which they do. */
  optIn?: string
}

/** What a text says about its post, apart from the body. Times are in milliseconds. */
export type Facts = {
  title: string
  /** A standalone page's begins with a slash. */
  wantedSlug: string
  isSample: boolean
  isDraft: boolean
  published?: number
  updated?: number
  expires?: number
  language?: string
  tags: Label[]
  authors: Label[]
  cover?: { src: string; alt: string }
  /** Where the post first appeared, if on another site. */
  canonical?: string
  /** Where its pictures are, if it gives their paths from there. */
  mediaFolder?: string
  allowsComments: boolean
  aliases: string[]
  warnings: Warning[]
}

/** The front matter as typed, from which a generator made the post's URL. */
export type Typed = { fields: Fields; title: string; categories: string[]; date?: WrittenDate }

export type ReadPost = { facts: Facts; typed: Typed; manuscript: Manuscript; bodyLine: number }

export const summaryKeys = ['summary', 'excerpt', 'description', 'abstract', 'subtitle']
const nothing = new Fields({})

/** Gives nothing for a text that turns out not to be a post. */
export function readPost(text: string, surroundings: Surroundings): ReadPost | undefined {
  const { site, path, rootName = '', dialect = plainDialect, names, optIn } = surroundings
  const [warnings, warn] = collectWarnings()
  const { data, head, unknownStatus, ...split } = splitWithHeader(
    text,
    path,
    surroundings.hasHeader,
  )
  if (unknownStatus) warn('privacy', `its status is "${unknownStatus}". "Published" is public`)
  const body = withoutComments(split.body, dialect, warn)
  const fields = new Fields(
    withInherited(withHashes(data, head, warn), surroundings.inherited),
    head,
  )
  const name = readFileName(path, rootName)

  const typedTitle = fields.text('title')
  if (!typedTitle && !body.trim()) return undefined
  const { published, updated, expires } = readDates(fields, name.date, site.timezone, warn)
  const isPage = isStandalone(fields, surroundings.place, published !== undefined)
  // A stray note has no front matter, and the stub of a generated list has no text.
  if (!published && surroundings.needsDate && !(isPage && head && body.trim())) return undefined
  if (expires && expires > Date.now()) warn('expiry')

  const { title, rest } = typedTitle
    ? { title: typedTitle, rest: body }
    : findTitle(body, name.name, dialect, warn)

  const bySpaces = dialect.spacedTags === 'if dated' ? name.stem !== name.name : dialect.spacedTags
  const categories = namesIn(fields, ['categories', 'category'], bySpaces)
  const tags = namesIn(fields, ['tags', 'tag'], bySpaces)
    .map((tag) => (dialect.notes ? tag.replace(/^#(?=.)/, '') : tag))
    .filter((tag) => !dialect.collectionTags.includes(tag))
    .map((tag) => names?.tags.record(tag).text('label') ?? tag)
  const authors = readAuthors(fields, names?.authors ?? nothing)

  const slug = slugify(fields.text('slug')?.split('/').findLast(Boolean) ?? name.name)

  const facts: Facts = {
    title: typedTitle ? shownTitle(typedTitle, dialect) : title,
    wantedSlug: isPage ? pageSlug(fields, name.name) : slug,
    allowsComments: !/^(?:false|no|off)$/i.test(fields.text('comments') ?? ''),
    isSample: fields.text('sample') === 'true',
    isDraft:
      isDraft(fields, [rootName, ...path.split('/')]) || (!!optIn && !saysYes(fields, optIn)),
    published: published?.instant,
    updated,
    expires,
    language:
      languageTag(fields.text('lang', 'language', 'locale')) ??
      name.language ??
      surroundings.language,
    tags: toLabels([...tags, ...categories]),
    authors: authors.length > 0 || !site.author ? authors : toLabels([site.author]),
    cover: readCover(fields),
    canonical: readCanonical(fields),
    mediaFolder: fields.text('media_subpath', 'img_path'),
    aliases: redirectPaths(listedUrls(fields)),
    warnings,
  }
  const manuscript: Manuscript = {
    markdown: rest,
    title,
    summary: readSummary(fields, dialect, warn),
    siteLanguage: site.language,
    siteLabels: site.labels,
    dialect: syntaxOf({ path, fields, body }, dialect, surroundings.config ?? nothing),
  }
  const typed = { fields, title, categories, date: published }
  return { facts, typed, manuscript, bodyLine: lineAt(head, head.length) }
}

function withInherited(own: Data, inherited: Data = {}): Data {
  const taken = new Set([...Object.keys(own).map(keyName), 'title', 'slug', 'date'])
  const added = Object.entries(inherited).filter(([key]) => !taken.has(keyName(key)))
  return { ...own, ...Object.fromEntries(added) }
}

function readSummary(fields: Fields, dialect: Dialect, warn: Warn): string | undefined {
  const typed = withoutComments(fields.text(...summaryKeys) ?? '', dialect, warn)
  const summary = dialect.notes ? typed.replace(/\[\[[^[\]|]*\|([^[\]]*)\]\]/g, '$1') : typed
  // Whether a note that it names is public cannot be known here.
  if (dialect.notes && summary.includes('[[')) {
    warn('privacy', 'its summary names a note. Give the link words of its own after a |')
    return undefined
  }
  return (/\]\(|<\/|`|\*\*/.test(summary) ? inlineText(summary) : summary) || undefined
}

function readCanonical(fields: Fields): string | undefined {
  const keys = ['canonical_url', 'canonical', 'canonical_link']
  const url = URL.parse(fields.text(...keys) ?? fields.record('seo').text(...keys) ?? '')
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined
}
