import { posix } from 'node:path'
import { contentPath, type Layout } from './layout.ts'

/**
 * A file whose place does not say whether it is a post or a page is a post if it has a date.
 * A `draft` is among Jekyll's posts, under a name that Jekyll passes over.
 */
export type Role = 'post' | 'post-if-dated' | 'draft' | 'other'

export const isMarkdown = (name: string): boolean => /\.(?:md|markdown|mdx)$/i.test(name)

const projectNotes =
  /^(?:[Rr][Ee][Aa][Dd][Mm][Ee](?:[._][\w-]{2,5})?|LICEN[CS]E|CHANGELOG|CONTRIBUTING|CODE_OF_CONDUCT)\.\w+$/
const sectionIndex = /^_index(?:\.[\w-]+)?\.\w+$/i
const bundleIndex = /^index(?:\.[\w-]+)?\.\w+$/i
const underscored = /(?:^|\/)_(?:posts|drafts)\//i
const jekyllName = /\/\d{2,4}-\d\d?-\d\d?-[^/]*(?:\/index\.\w+)?$|(?:^|\/)_drafts\//i
const postsFolder = /(?:^|\/)_?(?:posts?|blogs?|articles?|news|writing|essays|journal|drafts)\//i
const pagesFolder =
  /(?:^|\/)(?:docs?|documentation|pages?|authors?|tags|categories|about|contact|search|archives?|privacy|404)(?:\/|\.\w+$)/i

/** A post that a generator would publish and Folio cannot read, which must not go unnoticed. */
export const isInOtherFormat = (path: string): boolean =>
  /\.(?:textile|adoc|asciidoc|rst|org|mdoc|mdown|mkdn?)$|(?:^|\/)_posts\/[^/]+\.html?$/i.test(path)

/** Tells posts from the other Markdown files, as the folder's generator would. */
export function classifier(layout: Layout, sources: string[]): (source: string) => Role {
  const { generator } = layout
  const byFolder = Map.groupBy(sources, (source) => posix.dirname(source))
  const bundles = new Set(sources.filter(isBundleIndex).map((source) => posix.dirname(source)))
  const mainSections = layout.config.list('mainSections')
  const hasPostsFolder = sources.some((source) => postsFolder.test(contentPath(layout, source)))
  const keepsUnderscored =
    (generator === 'jekyll' || generator === 'hexo') &&
    sources.some((source) => underscored.test(source))
  const ignoresUnderscore = generator !== 'hugo' && generator !== 'zola' && generator !== 'eleventy'

  function byPlace(path: string): Role {
    if (keepsUnderscored) {
      if (!underscored.test(path)) return 'other'
      return generator === 'jekyll' && !jekyllName.test(path) ? 'draft' : 'post'
    }
    if (!generator || generator === 'docusaurus' || postsFolder.test(path)) return 'post'
    if (mainSections.some((section) => `/${path}`.includes(`/${section}/`))) return 'post'
    if (pagesFolder.test(path)) return 'other'
    const isAtTop = !path.replace(/\/index\.[^/]+$/i, '').includes('/')
    if (hasPostsFolder && isAtTop) return 'other'
    return hasPostsFolder || isAtTop ? 'post-if-dated' : 'post'
  }

  return (source) => {
    const name = posix.basename(source)
    const folder = posix.dirname(source)
    const path = contentPath(layout, source)
    if (projectNotes.test(name) || sectionIndex.test(name)) return 'other'
    if (name.startsWith('_') && ignoresUnderscore) return 'other'

    const role = byPlace(path)
    if (role === 'other' || role === 'draft') return role
    if (!isBundleIndex(source)) {
      // To Hugo, the other files of a bundle are its resources.
      return generator === 'hugo' && path.includes('/') && bundles.has(folder) ? 'other' : role
    }
    if (!path.includes('/') && sources.length > 1) return 'other'
    const isBesidePosts = byFolder.get(folder)?.some((other) => !isBundleIndex(other))
    return isBesidePosts && generator !== 'hugo' ? 'post-if-dated' : role
  }
}

const isBundleIndex = (source: string) => bundleIndex.test(posix.basename(source))
