import { posix } from 'node:path'
import type { Layout } from '../generators/generator.ts'
import { pathBelow } from './path-tests.ts'

/**
 * A file whose place does not say whether it is a post or a page is a post if it has a date.
 * A `draft` is among the posts, under a name that its generator passes over.
 */
export type Role = 'post' | 'post-if-dated' | 'draft' | 'other'

/** Given every path in the content folder, says what each is by its place. */
type Roles = (paths: string[]) => (path: string) => Role

/** Where a generator keeps its posts among its other Markdown files. */
export type Places = {
  roles: Roles
  /** A file whose name begins with `_` is like any other. */
  hasNoPartials?: boolean
  /** The files beside an `index.md` are its resources, and no posts. */
  bundlesOwnTheirFiles?: boolean
  /** Whether a folder that begins with `_` was hidden cannot be known, so each is warned of. */
  doubtsUnderscored?: boolean
}

const projectNotes =
  /^(?:[Rr][Ee][Aa][Dd][Mm][Ee](?:[._][\w-]{2,5})?|LICEN[CS]E|CHANGELOG|CONTRIBUTING|CODE_OF_CONDUCT)\.\w+$/
const sectionIndex = /^_index(?:\.[\w-]+)?\.\w+$/i
const bundleIndex = /^index(?:\.[\w-]+)?\.\w+$/i
const underscored = /(?:^|\/)_(?:posts|drafts)\//i
const postsFolder = /(?:^|\/)_?(?:posts?|blogs?|articles?|news|writing|essays|journal|drafts)\//i
const pagesFolder =
  /(?:^|\/)(?:docs?|documentation|pages?|authors?|tags|categories|about|contact|search|archives?|privacy|404)(?:\/|\.\w+$)/i

/** A post that a generator would publish and Folio cannot read, which must not go unnoticed. */
export const isInOtherFormat = (path: string): boolean =>
  /\.(?:textile|adoc|asciidoc|rst|org|mdoc|mdown|mkdn?)$|(?:^|\/)_posts\/[^/]+\.html?$/i.test(path)

/** For a site that keeps pages among its posts, and tells them apart by their folders. */
export const bySection =
  (mainSections: string[] = []): Roles =>
  (paths) => {
    const hasPostsFolder = paths.some((path) => postsFolder.test(path))
    return (path) => {
      if (postsFolder.test(path)) return 'post'
      if (mainSections.some((section) => `/${path}`.includes(`/${section}/`))) return 'post'
      if (pagesFolder.test(path)) return 'other'
      const isAtTop = !path.replace(/\/index\.[^/]+$/i, '').includes('/')
      if (hasPostsFolder && isAtTop) return 'other'
      return hasPostsFolder || isAtTop ? 'post-if-dated' : 'post'
    }
  }

/** For a site that keeps its posts in `_posts` and `_drafts`, if it has either. */
export const inPostsFolders =
  (roleInside: (path: string) => Role): Roles =>
  (paths) => {
    if (!paths.some((path) => underscored.test(path))) return bySection()(paths)
    return (path) => (underscored.test(path) ? roleInside(path) : 'other')
  }

/** Tells posts from the other Markdown files, as the folder's generator would. */
export function classifier(layout: Layout, sources: string[]): (source: string) => Role {
  const { roles, hasNoPartials, bundlesOwnTheirFiles } = layout.places
  const inContent = (source: string) => pathBelow(layout.contentFolders, source)
  const byPlace = roles(sources.map(inContent))
  const byFolder = Map.groupBy(sources, (source) => posix.dirname(source))
  const bundles = new Set(sources.filter(isBundleIndex).map((source) => posix.dirname(source)))

  return (source) => {
    const name = posix.basename(source)
    const folder = posix.dirname(source)
    const path = inContent(source)
    if (projectNotes.test(name) || sectionIndex.test(name)) return 'other'
    if (name.startsWith('_') && !hasNoPartials) return 'other'

    const role = byPlace(path)
    if (role === 'other' || role === 'draft') return role
    if (!isBundleIndex(source)) {
      return bundlesOwnTheirFiles && path.includes('/') && bundles.has(folder) ? 'other' : role
    }
    if (!path.includes('/') && sources.length > 1) return 'other'
    const isBesidePosts = byFolder.get(folder)?.some((other) => !isBundleIndex(other))
    return isBesidePosts && !bundlesOwnTheirFiles ? 'post-if-dated' : role
  }
}

const isBundleIndex = (source: string) => bundleIndex.test(posix.basename(source))
