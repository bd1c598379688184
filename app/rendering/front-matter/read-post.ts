import { lineAt, oneLine } from '#app/content/clean-text.ts'
import { limits } from '#app/content/limits.ts'
import { type Label, slugify, toLabels } from '#app/content/slug.ts'
import { readDialect } from '#app/seeding/dialect.ts'
import type { Blog } from '#app/seeding/folder/blog.ts'
import type { PostFile } from '#app/seeding/folder/find-posts.ts'
import { readBytes } from '#app/seeding/folder/folder.ts'
import { oldUrls } from '#app/seeding/old-urls/old-urls.ts'
import { decodeText } from '../decode.ts'
import { inlineText, takeHeading } from '../markdown/inline-text.ts'
import type { Manuscript } from '../markdown/render.ts'
import { collectWarnings, type Warning } from '../warning.ts'
import { readCover } from './cover.ts'
import { Fields, keyName } from './fields.ts'
import { readFileName } from './file-name.ts'
import { withHashes } from './hashes.ts'
import { namesIn, readAuthors } from './labels.ts'
import { languageInName, languageTag } from './language.ts'
import type { Data } from './parse.ts'
import { readDates } from './post-dates.ts'
import { splitFrontMatter } from './split.ts'
import { isDraft } from './visibility.ts'

/** What a file says about its post, apart from the text. Times are in milliseconds. */
export type Facts = {
  title: string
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
  aliases: string[]
  impliedUrls: string[]
  warnings: Warning[]
}

export type ReadPost = { facts: Facts; manuscript: Manuscript; bodyLine: number }

const summaryKeys = ['summary', 'excerpt', 'description', 'abstract', 'subtitle']

/** Gives nothing for a file that turns out not to be a post. */
export function readPost(blog: Blog, file: PostFile): ReadPost | undefined {
  const { site, layout, folder } = blog
  const [warnings, warn] = collectWarnings()
  const { text, guessed } = decodeText(readBytes(file, limits.postBytes))
  if (guessed) warn('encoding')
  const { data, head, body } = splitFrontMatter(text)
  const fields = new Fields(
    withInherited(withHashes(data, head, warn), blog.inherited(file.path)),
    head,
  )
  const name = readFileName(file.path, folder.root.name)

  const typedTitle = fields.text('title')
  if (!typedTitle && !body.trim()) return undefined
  const { published, updated, expires } = readDates(fields, name.date, site.timezone, warn)
  if (!published && file.role === 'post-if-dated') return undefined
  if (expires && expires > Date.now()) warn('expiry')

  const heading = typedTitle ? undefined : takeHeading(body)
  if (!typedTitle && !heading) warn('untitled')
  const title = typedTitle ?? heading?.title ?? titleFromName(name.name)

  const isJekyll = layout.generator ? layout.generator === 'jekyll' : name.stem !== name.name
  const categories = namesIn(fields, ['categories', 'category'], isJekyll)
  // Eleventy gathers posts by tagging them all alike.
  const isCollection = (tag: string) => layout.generator === 'eleventy' && /^posts?$/.test(tag)
  const tags = namesIn(fields, ['tags', 'tag'], isJekyll).filter((tag) => !isCollection(tag))
  const authors = readAuthors(fields, blog.authors)
  const languageFolder = blog.languages.find((path) => file.path.startsWith(path))
  const summary = fields.text(...summaryKeys)

  const facts: Facts = {
    title,
    wantedSlug: slugify(fields.text('slug')?.split('/').findLast(Boolean) ?? name.name),
    isSample: fields.text('sample') === 'true',
    isDraft:
      isDraft(fields, [blog.section ?? '', ...file.path.split('/')]) || file.role === 'draft',
    published: published?.instant,
    updated,
    expires,
    language:
      languageTag(fields.text('lang', 'language', 'locale')) ??
      name.language ??
      languageInName(languageFolder?.split('/').at(-2)),
    tags: toLabels([
      ...tags.map((tag) => blog.tags.record(tag).text('label') ?? tag),
      ...categories,
    ]),
    authors: authors.length > 0 || !site.author ? authors : toLabels([site.author]),
    cover: readCover(fields),
    ...oldUrls(blog, { source: file.path, fields, title, categories, date: published }),
    warnings,
  }
  const manuscript: Manuscript = {
    markdown: heading?.rest ?? body,
    title,
    summary: summary && (/\]\(|<\/|`|\*\*/.test(summary) ? inlineText(summary) : summary),
    siteLanguage: site.language,
    dialect: readDialect(layout, file.name, fields, body),
  }
  return { facts, manuscript, bodyLine: lineAt(head, head.length) }
}

function withInherited(own: Data, inherited: Data): Data {
  const taken = new Set([...Object.keys(own).map(keyName), 'title', 'slug', 'date'])
  const added = Object.entries(inherited).filter(([key]) => !taken.has(keyName(key)))
  return { ...own, ...Object.fromEntries(added) }
}

function titleFromName(name: string): string {
  const words = oneLine(name.replace(/[-_]+/g, /^[\d-]+$/.test(name) ? '-' : ' '))
  return words.charAt(0).toUpperCase() + words.slice(1) || name
}
