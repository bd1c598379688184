import { posix } from 'node:path'
import type { Layout } from '../generators/generator.ts'
import { pathBelow, underscoredFolder } from './path-tests.ts'

/** What a file is by its place. Its front matter has the last word. */
export type Role =
  /** In a generator's posts folder. */
  | 'post'
  /** Among the posts, under a name that its generator passes over. */
  | 'draft'
  | 'post-unless-page'
  | 'post-if-dated'
  /** A post if it has a date, and else a page. */
  | 'post-or-page'
  | 'page'
  | 'page-if-marked'
  /** No post by Folio's guess, which the report owns up to. */
  | 'stray'
  /** A page that has no words but those that its tags would have made. */
  | 'generated'
  | 'other'

/** Given every path in the content folder, says what each is by its place. */
export type Roles = (paths: string[]) => (path: string, source: string) => Role

/** Where a generator keeps its posts among its other Markdown files. */
export type Places = {
  roles: Roles
  /** A file whose name begins with `_` is like any other. */
  hasNoPartials?: boolean
  /** The files beside an `index.md` are its resources, and no posts. */
  bundlesOwnTheirFiles?: boolean
  /** Whether a folder that begins with `_` was hidden cannot be known, so each is warned of. */
  doubtsUnderscored?: boolean
  /** Nothing is built here, so a folder such as `public` or `themes` is like any other. */
  isAllWriting?: boolean
  /** HTML files with front matter may be pages. */
  hasHtmlPages?: boolean
  /** The index at the top is the author's own writing, and no list. */
  hasHomeText?: boolean
  /** The roles are guessed, so the report says what was taken for posts. */
  isGuess?: boolean
}

const projectNotes =
  /^(?:[Rr][Ee][Aa][Dd][Mm][Ee](?:[._][\w-]{2,5})?|LICEN[CS]E|CHANGELOG|CONTRIBUTING|CODE_OF_CONDUCT)\.\w+$/
const sectionIndex = /^_index(?:\.[\w-]+)?\.\w+$/i
const bundleIndex = /^index(?:\.[\w-]+)?\.\w+$/i
export const underscoredPosts = /(?:^|\/)_(?:posts|drafts)\//i
export const postsFolder =
  /(?:^|\/)_?(?:posts?|blogs?|articles?|news|writing|essays|journal|drafts)\//i
const otherSections = /(?:^|\/)(?:docs?|documentation|authors?|tags|categories)\//i
const notPosts =
  /(?:^|\/)(?:docs?|documentation|pages?|authors?|tags|categories|search|archives?|404)(?:\/|\.\w+$)/i
export const usualPages = /(?:^|\/)(?:about|contact|privacy)(?:\/|\.[\w.-]+$)/i
export const inPagesFolder = /(?:^|\/)(?:_?pages?|_tabs)\/[^/]+(?:\/index\.[^/]+)?$/i

const isAtTop = (path: string) => !path.replace(/\/index\.[^/]+$/i, '').includes('/')

/** A post that a generator would publish and Folio cannot read, which must not go unnoticed. */
export const isInOtherFormat = (path: string): boolean =>
  /\.(?:textile|adoc|asciidoc|rst|org|mdoc)$/i.test(path)

/** For a site that keeps pages among its posts, and tells them apart by their folders. */
export const bySection =
  (mainSections: string[] = []): Roles =>
  (paths) => {
    const hasPostsFolder = paths.some((path) => postsFolder.test(path))
    return (path) => {
      if (postsFolder.test(path)) return 'post'
      if (mainSections.some((section) => `/${path}`.includes(`/${section}/`))) return 'post'
      if (otherSections.test(path)) return 'page-if-marked'
      if (usualPages.test(path) || inPagesFolder.test(path)) return 'page'
      if (isAtTop(path)) return hasPostsFolder || notPosts.test(path) ? 'page' : 'post-or-page'
      if (notPosts.test(path)) return 'page-if-marked'
      if (!hasPostsFolder) return 'post-unless-page'
      return isAtTop(path.replace(/^(?:src|content)\//, '')) ? 'post-or-page' : 'post-if-dated'
    }
  }

/** For a site that keeps its posts in `_posts` and `_drafts`, if it has either. */
export const inPostsFolders =
  (roleInside: (path: string) => Role): Roles =>
  (paths) => {
    if (!paths.some((path) => underscoredPosts.test(path))) return bySection()(paths)
    return (path) => {
      if (underscoredPosts.test(path)) return roleInside(path)
      // Whether any other collection is public depends on more than its files say.
      if (underscoredFolder(path.replace(/^_(?:pages|tabs)\//, ''))) return 'other'
      return isAtTop(path) || inPagesFolder.test(path) ? 'page' : 'page-if-marked'
    }
  }

/** Tells posts and pages from the other Markdown files, as the folder's generator would. */
export function classifier(layout: Layout, sources: string[]): (source: string) => Role {
  const { roles, hasNoPartials, bundlesOwnTheirFiles, hasHomeText } = layout.places
  const inContent = (source: string) => pathBelow(layout.contentFolders, source)
  const byPlace = roles(sources.map(inContent))
  const byFolder = Map.groupBy(sources, (source) => posix.dirname(source))
  const bundles = new Set(sources.filter(isBundleIndex).map((source) => posix.dirname(source)))

  /** A section with nothing in it, as `about/_index.md` is, stands for a page. */
  const sectionRole = (path: string, folder: string): Role => {
    const role = path.includes('/') && byPlace(path.replace(/_(?=index[^/]+$)/i, ''), folder)
    if (role !== 'page' && role !== 'post-or-page') return 'other'
    const hasPosts = sources.some(
      (other) =>
        other.startsWith(`${folder}/`) && !sectionIndex.test(other.slice(folder.length + 1)),
    )
    return hasPosts && !usualPages.test(path) ? 'other' : 'page'
  }

  return (source) => {
    const name = posix.basename(source)
    const folder = posix.dirname(source)
    const path = inContent(source)
    if (sectionIndex.test(name)) return sectionRole(path, folder)
    if (projectNotes.test(name) || (name.startsWith('_') && !hasNoPartials)) return 'other'

    const role = byPlace(path, source)
    if (role === 'other' || role === 'draft') return role
    if (!isBundleIndex(source)) {
      return bundlesOwnTheirFiles && path.includes('/') && bundles.has(folder) ? 'other' : role
    }
    if (!path.includes('/') && sources.length > 1 && !hasHomeText) return 'other'
    const isBesidePosts = byFolder.get(folder)?.some((other) => !isBundleIndex(other))
    const mayBeList = isBesidePosts && !bundlesOwnTheirFiles && role.startsWith('post')
    return mayBeList ? 'post-if-dated' : role
  }
}

const isBundleIndex = (source: string) => bundleIndex.test(posix.basename(source))
