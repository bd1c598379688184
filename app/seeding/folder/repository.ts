import { posix } from 'node:path'
import { readFileName } from '#app/rendering/front-matter/file-name.ts'
import { type Folder, peek } from './folder.ts'
import { glanceAt } from './glance.ts'
import { inPagesFolder, postsFolder, type Role, type Roles, usualPages } from './roles.ts'

// A repository holds notes for its developers beside its posts. They have no date,
// so as posts they would be dated today, and lead the feed.

const projectFiles =
  /^(?:package\.json|deno\.jsonc?|composer\.json|gemfile|rakefile|makefile|justfile|dockerfile|cargo\.toml|go\.mod|mix\.exs|pyproject\.toml|requirements\.txt|setup\.py|pom\.xml|stack\.yaml|flake\.nix|netlify\.toml|vercel\.json|mkdocs\.ya?ml|_quarto\.yml|build\.(?:sh|py|rb|gradle|sbt|[cm]?[jt]s)|.+\.config\.[cm]?[jt]s|.+\.(?:cabal|csproj|sln))$/i
const shouted = /(?:^|\/)[A-Z][A-Z\d_-]{2,}\.\w+$/
const routedPage = /(?:^|\/)app\/(?:\([^/]*\)\/)*[^/]+\/page\.mdx?$/

export const isProject = (folder: Folder): boolean =>
  folder
    .list(folder.root)
    .values()
    .some(({ kind, name }) => kind === 'file' && projectFiles.test(name))

const homeOf = (path: string) => posix.join(...readFileName(path, '').folders)

function survey(folder: Folder, paths: string[]) {
  const files = new Map(
    paths.map((path) => {
      const { hasDate, hasFrontMatter, isPage } = glanceAt(folder.file(path))
      return [path, { hasDate, hasFrontMatter, isPage }]
    }),
  )
  const dated = paths.filter((path) => files.get(path)?.hasDate)
  return { files, dated, homes: new Set(dated.map(homeOf)) }
}

/** For a site whose code says where its posts are. `inPostsFolder` is the role of a file in `blog`. */
export const amongCode =
  (folder: Folder, inPostsFolder: Role): Roles =>
  (paths) => {
    const { files, dated, homes } = survey(folder, paths)
    const hasPostsFolder = paths.some((path) => postsFolder.test(path))
    const isFlat = paths.every((path) => !path.includes('/'))
    // Developers' notes lie at the top, so an undated post there needs more in its favour.
    const trustsTop = folder.file('site.yml') !== undefined || (isFlat && dated.length === 0)

    return (path) => {
      const { hasDate, hasFrontMatter, isPage } = files.get(path) ?? {}
      const home = homeOf(path)
      if (!hasDate && !isPage && shouted.test(path) && !hasFrontMatter) return 'stray'
      if (postsFolder.test(path)) {
        return hasDate || hasFrontMatter || isPage || !homes.has(home) ? inPostsFolder : 'stray'
      }
      if (isPage || usualPages.test(path)) return 'page'
      if (inPagesFolder.test(path) || routedPage.test(path)) {
        return hasDate && !hasPostsFolder ? 'post-unless-page' : 'page'
      }
      if (hasDate) return 'post-if-dated'
      const isAmongPosts = dated.length > 0 ? homes.has(home) && hasFrontMatter : !hasPostsFolder
      return isAmongPosts && (home !== '.' || trustsTop) ? 'post-unless-page' : 'stray'
    }
  }

/** For a folder that is only kept in Git. Where most files have dates, a bare one apart from them is no post. */
export const amongNotes =
  (folder: Folder, otherwise: (path: string) => Role): Roles =>
  (paths) => {
    const surveyed = () => {
      const { files, dated, homes } = survey(folder, paths)
      const undated = paths.filter((path) => !files.get(path)?.hasDate && !shouted.test(path))
      return { files, homes, isMostlyDated: dated.length > 0 && dated.length >= undated.length }
    }
    let known: ReturnType<typeof surveyed> | undefined
    return (path) => {
      // Most folders have no bare file, and so need no survey.
      if (/^(?:---|\+\+\+)/.test(peek(folder.file(path)).toString('latin1', 0, 3)))
        return otherwise(path)
      known ??= surveyed()
      const { files, homes, isMostlyDated } = known
      const { hasDate, hasFrontMatter } = files.get(path) ?? {}
      if (hasDate || hasFrontMatter || !isMostlyDated) return otherwise(path)
      const isApart = !homes.has(homeOf(path)) && !postsFolder.test(path)
      return isApart || shouted.test(path) ? 'stray' : otherwise(path)
    }
  }
